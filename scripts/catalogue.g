# Writes crates/catalogue/data/groups.tsv from the small groups library of Besche, Eick and O'Brien.
# Run by catalogue.sh, which sets OUTPUT. The formulae are those of crates/catalogue/src/formula.rs.

MAX_ORDER := 100;
Join := JoinStringsWithSeparator;
Text := parts -> Concatenation(List(parts, String));
Table := fill -> List([1 .. MAX_ORDER], n -> List([1 .. NrSmallGroups(n)], k -> fill()));

# For each group, its formulae: the first is its name and the others are aliases.
FORMULAE := Table(function() return []; end);

Record := function(formula, G)
  local id;
  if Size(G) > MAX_ORDER then return; fi;
  id := IdGroup(G);
  if not formula in FORMULAE[id[1]][id[2]] then Add(FORMULAE[id[1]][id[2]], formula); fi;
end;

Formula := function(G)
  local id;
  id := IdGroup(G);
  return FORMULAE[id[1]][id[2]][1];
end;

Signs := formula -> Filtered(formula, c -> c in "x:.*~");

Bracketed := function(formula)
  if Signs(formula) = "" then return formula; fi;
  return Text(["(", formula, ")"]);
end;

## Families

# The invariant factors, largest first: C6xC2^2.
AbelianFormula := function(primePowers)
  local factors, power;
  if primePowers = [] then return "1"; fi;
  factors := Filtered(ElementaryDivisorsMat(DiagonalMat(primePowers)), d -> d > 1);
  power := function(pair)
    if pair[2] = 1 then return Text(["C", pair[1]]); fi;
    return Text(["C", pair[1], "^", pair[2]]);
  end;
  return Join(List(Reversed(Collected(factors)), power), "x");
end;

# <a, b | a^m = 1, b^n = a^s, b^-1 a b = a^r>
Metacyclic := function(m, n, s, r)
  local F;
  F := FreeGroup(2);
  return Image(IsomorphismPermGroup(F / [F.1^m, F.2^n / F.1^s, F.1^F.2 / F.1^r]));
end;

AffineLine := function(q)
  local points, map;
  points := AsSSortedList(GF(q));
  map := f -> PermList(List(points, x -> Position(points, f(x))));
  return Group(map(x -> x + 1), map(x -> x * Z(q)));
end;

Cyclic := n -> CyclicGroup(IsPermGroup, n);

# In order of precedence, so that D3 is an alias of S3.
RecordFamilies := function()
  local n, G, pair;
  for n in [1 .. MAX_ORDER] do
    for G in AllSmallGroups(n, IsAbelian) do Record(AbelianFormula(AbelianInvariants(G)), G); od;
  od;
  for n in [1 .. 5] do
    Record(Text(["S", n]), SymmetricGroup(n));
    Record(Text(["A", n]), AlternatingGroup(n));
  od;
  for n in [1 .. 50] do Record(Text(["D", n]), DihedralGroup(2 * n)); od;
  for n in [8, 16, 32, 64] do Record(Text(["Q", n]), Metacyclic(n / 2, 2, n / 4, -1)); od;
  for n in [2 .. 25] do Record(Text(["Dic", n]), Metacyclic(2 * n, 2, n, -1)); od;
  for n in [16, 32, 64] do
    Record(Text(["SD", n]), Metacyclic(n / 2, 2, 0, n / 4 - 1));
    Record(Text(["QD", n]), Metacyclic(n / 2, 2, 0, n / 4 - 1));
    Record(Text(["M", n]), Metacyclic(n / 2, 2, 0, n / 4 + 1));
  od;
  Record("F20", AffineLine(5));
  for n in [3, 4, 5, 7, 8, 9] do Record(Text(["AGL(1,", n, ")"]), AffineLine(n)); od;
  for pair in Cartesian([["SL", SL], ["GL", GL], ["PSL", PSL], ["PGL", PGL]], [2 .. 5]) do
    Record(Text([pair[1][1], "(2,", pair[2], ")"]), pair[1][2](2, pair[2]));
  od;
  Record("He3", SylowSubgroup(GL(3, 3), 3));
  Record("2T", SL(2, 3));
  G := SL(2, 7);
  Record("2O", Normaliser(G, First(NormalSubgroups(SylowSubgroup(G, 2)),
    N -> Size(N) = 8 and not IsAbelian(N))));
  Record("C1", Cyclic(1));
  Record("V4", DihedralGroup(4));
  Record("K4", DihedralGroup(4));
end;

# A wreath product names a group only if nothing above does and it is not a direct product.
RecordWreathProducts := function(n)
  local base, top;
  for base in Concatenation(List([2 .. 7], Cyclic), [Group((1, 2), (3, 4)), SymmetricGroup(3)]) do
    for top in Concatenation(List([2 .. 4], Cyclic), [SymmetricGroup(3)]) do
      if Size(base) ^ NrMovedPoints(top) * Size(top) = n then
        Record(Text([Formula(base), "~", Formula(top)]), WreathProduct(base, top));
      fi;
    od;
  od;
end;

## Decompositions

# By the Krull-Schmidt theorem, different groups get different formulae.
RecordDirectProduct := function(G)
  local factors, abelian, formulae;
  factors := ShallowCopy(DirectFactorsOfGroup(G));
  if Length(factors) < 2 or IsAbelian(G) then return; fi;
  SortBy(factors, F -> -IdGroup(F));
  abelian := Concatenation(List(Filtered(factors, IsAbelian), AbelianInvariants));
  formulae := List(Filtered(factors, F -> not IsAbelian(F)), F -> Bracketed(Formula(F)));
  if abelian <> [] then Add(formulae, AbelianFormula(abelian)); fi;
  Record(Join(formulae, "x"), G);
end;

# Lower for a group that is easier to picture.
Obscurity := function(G)
  local formula, cost;
  formula := Formula(G);
  cost := 4 * Length(Signs(formula)) + 6 * Number(Signs(formula), c -> c <> 'x');
  if not IsAbelian(G) then cost := cost + 1; fi;
  if formula[1] in "MH2" then cost := cost + 2; fi;
  return cost;
end;

Splitting := function(A, sign, B, cost)
  if Gcd(Size(A), Size(B)) = 1 then cost := cost - 1; fi;
  return rec(parts := [Bracketed(Formula(A)), sign, Bracketed(Formula(B))],
             cost := cost + Obscurity(A) + Obscurity(B), size := Size(A));
end;

Commute := {A, B} -> ForAll(GeneratorsOfGroup(A), a -> ForAll(GeneratorsOfGroup(B), b -> a * b = b * a));

# Each way to write G as an extension or a central product of two smaller groups.
Decompositions := function(G)
  local classes, subgroups, members, normal, found, i, N, j, M, isComplement;
  classes := Filtered(ConjugacyClassesSubgroups(G), c -> not Size(Representative(c)) in [1, Size(G)]);
  subgroups := List(classes, Representative);
  members := List(subgroups, H -> BlistList(AsSSortedList(G), AsSSortedList(H)));
  normal := Filtered([1 .. Length(classes)], i -> Size(classes[i]) = 1);
  isComplement := {i, j} -> Size(subgroups[i]) * Size(subgroups[j]) = Size(G)
    and SizeBlist(IntersectionBlist(members[i], members[j])) = 1;
  found := [];
  for i in normal do
    N := subgroups[i];
    j := First([1 .. Length(classes)], j -> isComplement(i, j));
    if j <> fail then
      Add(found, Splitting(N, ":", subgroups[j], 0));
    else
      Add(found, Splitting(N, ".", G / N, 10));
    fi;
  od;
  if IsPrimePowerInt(Size(G)) and IsCyclic(Centre(G)) then
    for N in subgroups{normal} do
      for M in Filtered(subgroups{normal}, M -> not IsAbelian(M) and Size(M) * Size(N) > Size(G)) do
        if Commute(N, M) and ClosureGroup(N, M) = G then Add(found, Splitting(N, "*", M, -3)); fi;
      od;
    od;
  fi;
  return Set(found);
end;

# Takes the plainest decomposition, preferring one that fits no other group. Groups that still share
# a formula are numbered on its sign, in the order of the library.
RecordDecompositions := function(groups)
  local unnamed, all, rank, best, i, alike, parts;
  unnamed := Filtered(groups, G -> FORMULAE[Size(G)][IdGroup(G)[2]] = []);
  all := List(unnamed, Decompositions);
  rank := d -> [d.cost + Minimum(3, Number(all, others -> d in others)), -d.size, d.parts];
  best := List(all, found -> Minimum(List(found, rank))[3]);
  for i in [1 .. Length(unnamed)] do
    alike := Positions(best, best[i]);
    parts := ShallowCopy(best[i]);
    if Length(alike) > 1 then Add(parts, Position(alike, i), 3); fi;
    Record(Text(parts), unnamed[i]);
  od;
end;

## Generators

# The words that entry.rs decodes. The points are renumbered so that the first generator's cycles are
# consecutive, in the order in which the others reach them.
Words := function(generators)
  local points, queue, start, p, cycle, degree, step;
  points := [];
  for start in MovedPoints(generators) do
    queue := [start];
    for p in queue do
      if not p in points then
        cycle := Cycle(generators[1], p);
        Append(points, cycle);
        Append(queue, Concatenation(List(generators, g -> OnTuples(cycle, g))));
      fi;
    od;
  od;
  degree := Length(points);
  step := {g, i} -> CharInt(IntChar('0') + (Position(points, points[i] ^ g) - i) mod degree);
  return List(generators, g -> List([1 .. degree], i -> step(g, i)));
end;

# Few runs compress well, and few moved points read well.
Clutter := function(generators)
  local runs;
  runs := word -> Number([2 .. Length(word)], i -> word[i] <> word[i - 1] and word[i] <> '1');
  return Sum(Words(generators), runs) + Sum(generators, NrMovedPoints);
end;

# Climbs by moves that keep the group generated.
Tidied := function(generators)
  local least, other, i, clutter, G, attempt;
  G := Group(generators);
  least := Clutter(generators);
  for attempt in [1 .. 60 * Length(generators)] do
    other := Permuted(generators, Random(SymmetricGroup(Length(generators))));
    i := Random([1 .. Length(other)]);
    other[i] := Random(G);
    clutter := Clutter(other);
    if clutter <= least and Size(Group(other)) = Size(G) then
      generators := other;
      least := clutter;
    fi;
  od;
  return generators;
end;

# Coset actions are together faithful when each minimal normal subgroup is outside one of the stabilisers.
# This finds the cheapest such cover by relaxing, for each set of them, the least degree that moves it.
SmallestAction := function(G)
  local minimal, covers, H, moved, cover, longer, at, cosets;
  minimal := MinimalNormalSubgroups(G);
  covers := [rec(moved := [], degree := 0, stabilisers := [])];
  for H in List(ConjugacyClassesSubgroups(G), Representative) do
    moved := PositionsProperty(minimal, N -> not IsSubgroup(H, N));
    for cover in ShallowCopy(covers) do
      longer := rec(moved := Union(cover.moved, moved), degree := cover.degree + Index(G, H),
                    stabilisers := Concatenation(cover.stabilisers, [H]));
      at := PositionProperty(covers, other -> other.moved = longer.moved);
      if at = fail then
        Add(covers, longer);
      elif longer.degree < covers[at].degree then
        covers[at] := longer;
      fi;
    od;
  od;
  cover := First(covers, cover -> Length(cover.moved) = Length(minimal));
  cosets := Concatenation(List(cover.stabilisers, H -> RightCosets(G, H)));
  return Action(G, List(cosets, AsSSortedList), {coset, g} -> Set(coset * g));
end;

# The group on few points: each direct factor acts on as few as it can.
ACTIONS := Table(function() return fail; end);
Compact := fail;
Compact := function(G)
  local id, factors;
  id := IdGroup(G);
  if ACTIONS[id[1]][id[2]] = fail then
    factors := DirectFactorsOfGroup(G);
    if Length(factors) > 1 then
      ACTIONS[id[1]][id[2]] := DirectProduct(List(factors, F -> Compact(F)));
    else
      ACTIONS[id[1]][id[2]] := SmallestAction(G);
    fi;
  fi;
  return ACTIONS[id[1]][id[2]];
end;

Generators := function(G)
  local action, generators;
  if Size(G) = 1 then return ""; fi;
  Reset(GlobalMersenneTwister, 1);
  action := Compact(G);
  if IsSolvable(action) then
    generators := Tidied(MinimalGeneratingSet(action));
  else
    generators := Tidied(SmallGeneratingSet(action));
  fi;
  if IdGroup(Group(generators)) <> IdGroup(G) then Error("the action is not faithful"); fi;
  return Join(Words(generators), " ");
end;

## Output

# The letters of PROPERTIES in entry.rs.
Properties := function(G, formulae)
  local member, tests;
  member := family -> ForAny([1 .. MAX_ORDER], n -> Text([family, n]) in formulae);
  tests := [IsCyclic(G), Size(G) > 1 and IsElementaryAbelian(G), IsAbelian(G), IsPrimePowerInt(Size(G)),
            IsNilpotent(G), IsSupersolvable(G), IsSolvable(G), Size(G) > 1 and IsSimple(G), IsPerfect(G),
            Size(G) > 4 and member("D"), member("Dic"), member("Q"), member("SD"),
            Size(G) > 2 and member("S"), Size(G) > 3 and member("A")];
  return ListBlist("ceapnusifDCQHSA", tests);
end;

WriteCatalogue := function()
  local out, n, groups, G, formulae;
  out := OutputTextFile(OUTPUT, false);
  SetPrintFormattingStatus(out, false);
  RecordFamilies();
  for n in [1 .. MAX_ORDER] do
    groups := AllSmallGroups(n);
    Perform(groups, RecordDirectProduct);
    RecordWreathProducts(n);
    RecordDecompositions(groups);
    if n > 1 then PrintTo(out, "\n"); fi;
    for G in groups do
      formulae := FORMULAE[n][IdGroup(G)[2]];
      PrintTo(out, formulae[1], "\t", Properties(G, formulae), "\t", Generators(G), "\t",
              Join(formulae{[2 .. Length(formulae)]}, " "), "\n");
    od;
  od;
  CloseStream(out);
end;

WriteCatalogue();
