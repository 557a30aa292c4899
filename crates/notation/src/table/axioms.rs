//! Checks that an operation is a group's, or gives a verdict and a witness for every axiom.

use subgroup_engine::Permutation;

use super::group::Table;
use super::operation::Operation;
use crate::refusal::Refusal;

/// The most triples tried for associativity. A group of the largest order needs a sixth of this.
const MAX_TRIPLES: usize = 64_000_000;

/// The cells that show that an axiom fails, and a sentence on them.
struct Witness {
    sentence: String,
    cells: Vec<(usize, usize)>,
}

pub(super) fn check(operation: &Operation, title: &str) -> Result<Table, Refusal> {
    let mut failures = Vec::new();
    let mut passes = Vec::new();

    let unclosed = unclosed_cell(operation);
    let is_closed = unclosed.is_none();
    match unclosed {
        Some(witness) => failures.push(witness),
        None => passes.push("It is closed.".to_owned()),
    }

    let identity = match find_identity(operation) {
        Ok(identity) => {
            passes.push(format!("Its identity is {}.", operation.label(identity)));
            match missing_inverse(operation, identity) {
                Some(witness) => failures.push(witness),
                None => passes.push("Every element has an inverse.".into()),
            }
            Some(identity)
        }
        Err(mut witness) => {
            witness.sentence += " Without an identity there are no inverses.";
            failures.push(witness);
            None
        }
    };

    match associative_generators(operation, identity) {
        Ok(Some(generators)) => {
            if let Some(identity) = identity.filter(|_| failures.is_empty()) {
                return Ok(table(operation, title, identity, &generators));
            }
            let scope = if is_closed { "" } else { " wherever the products stay in the table" };
            passes.push(format!("It is associative{scope}."));
        }
        Ok(None) => passes.push("It is too large to check in full for associativity.".into()),
        Err(witness) => failures.push(witness),
    }

    let marked = failures.first().map(|witness| witness.cells.clone()).unwrap_or_default();
    let sentences: Vec<String> =
        failures.into_iter().map(|witness| witness.sentence).chain(passes).collect();
    Err(Refusal {
        table: Some(operation.with_marks(marked).into()),
        ..Refusal::new(format!("This is not a group. {}", sentences.join(" ")))
    })
}

/// Moves the identity to the front.
fn table(operation: &Operation, title: &str, identity: usize, generators: &[usize]) -> Table {
    let mut elements: Vec<usize> = (0..operation.order).collect();
    elements[..=identity].rotate_right(1);
    let mut new_index = vec![0; operation.order];
    for (index, &x) in elements.iter().enumerate() {
        new_index[x] = index as u32;
    }
    let row = |&g: &usize| {
        let images = elements.iter().map(|&x| new_index[operation.mul(g, x)]).collect();
        Permutation::from_images(images).expect("a group's rows are permutations")
    };
    let labels: Vec<String> = elements.iter().map(|&x| operation.labels[x].clone()).collect();
    Table::new(title, &labels, generators.iter().map(row).collect())
        .expect("a group acts regularly on itself")
}

fn unclosed_cell(operation: &Operation) -> Option<Witness> {
    let cell = operation.products.iter().position(|&x| !operation.is_element(x as usize))?;
    let x = cell / operation.order;
    let y = cell % operation.order;
    Some(Witness {
        sentence: format!("It is not closed: {} is not an element.", operation.equation(x, y)),
        cells: vec![(x, y)],
    })
}

fn find_identity(operation: &Operation) -> Result<usize, Witness> {
    // The cells that show that e is not the identity.
    let objections = |e: usize| {
        let cells = (0..operation.order).flat_map(move |x| [(e, x, x), (x, e, x)]);
        cells.filter(|&(a, b, x)| operation.mul(a, b) != x).map(|(a, b, _)| (a, b))
    };
    let nearest = (0..operation.order).min_by_key(|&e| objections(e).count()).unwrap_or(0);
    let Some((x, y)) = objections(nearest).next() else { return Ok(nearest) };
    let sentence = format!(
        "It has no identity: {} comes nearest, but {}.",
        operation.label(nearest),
        operation.equation(x, y)
    );
    Err(Witness { sentence, cells: vec![(x, y)] })
}

fn missing_inverse(operation: &Operation, identity: usize) -> Option<Witness> {
    let elements = || 0..operation.order;
    let cancels = |x, y| operation.mul(x, y) == identity;
    let x = elements().find(|&x| !elements().any(|y| cancels(x, y) && cancels(y, x)))?;
    let (reason, cells) = match elements().find(|&y| cancels(x, y)) {
        Some(y) => (
            format!("{} but {}", operation.equation(x, y), operation.equation(y, x)),
            vec![(x, y), (y, x)],
        ),
        None => (
            format!("the identity {} is not in its row", operation.label(identity)),
            elements().map(|y| (x, y)).collect(),
        ),
    };
    Some(Witness { sentence: format!("{} has no inverse: {reason}.", operation.label(x)), cells })
}

/// Light's test: the elements g with (xg)y = x(gy) for all x and y are closed under products, so it
/// is enough to try generators. `Ok(None)` if there are too many of them to try.
fn associative_generators(
    operation: &Operation,
    identity: Option<usize>,
) -> Result<Option<Vec<usize>>, Witness> {
    // The argument needs every product, so otherwise every element is tried.
    let is_closed = unclosed_cell(operation).is_none();
    let mut generators = Vec::new();
    let mut reached: Vec<usize> = identity.into_iter().collect();
    let mut is_reached: Vec<bool> = (0..operation.order).map(|x| Some(x) == identity).collect();
    while let Some(g) = is_reached.iter().position(|&is_reached| !is_reached) {
        if generators.len() * operation.order.pow(2) > MAX_TRIPLES {
            return Ok(None);
        }
        check_associates(operation, g)?;
        generators.push(g);
        reached.push(g);
        is_reached[g] = true;
        let mut next = 0;
        while is_closed && next < reached.len() {
            for &generator in &generators {
                let product = operation.mul(generator, reached[next]);
                if !is_reached[product] {
                    is_reached[product] = true;
                    reached.push(product);
                }
            }
            next += 1;
        }
    }
    Ok(Some(generators))
}

fn check_associates(operation: &Operation, g: usize) -> Result<(), Witness> {
    for x in 0..operation.order {
        let xg = operation.mul(x, g);
        for y in 0..operation.order {
            let gy = operation.mul(g, y);
            if !operation.is_element(xg) || !operation.is_element(gy) {
                continue;
            }
            if operation.mul(xg, y) != operation.mul(x, gy) {
                let [a, b, c, left, right] = [x, g, y, operation.mul(xg, y), operation.mul(x, gy)]
                    .map(|z| operation.label(z));
                let dot = operation.dot();
                let sentence = format!(
                    "It is not associative: ({a}{dot}{b}){dot}{c} = {left} \
                     but {a}{dot}({b}{dot}{c}) = {right}."
                );
                return Err(Witness { sentence, cells: vec![(x, g), (xg, y), (g, y), (x, gy)] });
            }
        }
    }
    Ok(())
}
