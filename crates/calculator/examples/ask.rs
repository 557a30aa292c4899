use subgroup_calculator::*;
use subgroup_engine::Budget;
use subgroup_notation::*;
fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let (g, q) = line.split_once('\t').unwrap();
        let r = read(g, Conventions::default()).unwrap();
        let c = Context {
            group: &r.group,
            notation: &r.notation,
            style: Style::Own,
            left_to_right: false,
            dihedral_by_order: false,
            h: None,
            k: None,
        };
        let qs = if q == "*" {
            Budget::finish(async |b| examples(&c, b).await).into_iter().map(|e| e.1).collect()
        } else {
            vec![q.to_owned()]
        };
        for q in qs {
            let out = match Budget::finish(async |b| evaluate(&q, &c, b).await) {
                Ok(a) => std::iter::once(a.value)
                    .chain(a.readings.iter().map(|s| format!("OR {}", s.text)))
                    .chain(a.steps)
                    .chain(a.facts.iter().map(|f| format!("{}: {}", f.name, f.value)))
                    .collect::<Vec<_>>()
                    .join(" ¦ "),
                Err(e) => format!(
                    "REFUSED {} {:?}",
                    e.message,
                    e.suggestions.iter().map(|s| &s.text).collect::<Vec<_>>()
                ),
            };
            println!("{g}\t{q}\t{out}");
        }
    }
}
