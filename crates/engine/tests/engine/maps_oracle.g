# Prints one JSON list a line. For each group of order at most 100:
#   ["group", order, number, |Aut|, orders of the characteristic subgroups, rows]
# Each row of the table of marks is summed up in a way that does not depend on the order of the
# classes: [|K|, length, sum of mark * |H|, sum of the squared marks, mu(K, G)].
# Then, for random pairs of groups: ["pair", order, number, order, number, |Hom|].
SetPrintFormattingStatus("*stdout*", false);;
SetInfoLevel(InfoPerformance, 0);;

RowSums := function(G)
  local tom, orders, mu;
  tom := TableOfMarks(G);
  orders := OrdersTom(tom);
  mu := MoebiusTom(tom).mu;
  return SortedList(List([1 .. Length(orders)], k -> [orders[k], LengthsTom(tom)[k],
    MarksTom(tom)[k] * orders{SubsTom(tom)[k]}, MarksTom(tom)[k] * MarksTom(tom)[k],
    GetWithDefault(mu, k, 0)]));
end;;

for n in [1 .. 100] do
  for k in [1 .. NrSmallGroups(n)] do
    G := SmallGroup(n, k);
    Print(["group", n, k, Size(AutomorphismGroup(G)),
      SortedList(List(CharacteristicSubgroups(G), Size)), RowSums(G)], "\n");
  od;
od;

source := RandomSource(IsMersenneTwister, 1);;
ids := Concatenation(List([4, 6, 8, 12, 16, 18, 20, 24, 27, 36, 48, 60],
  n -> List([1 .. Minimum(14, NrSmallGroups(n))], k -> [n, k])));;
for i in [1 .. 400] do
  from := Random(source, ids);
  to := Random(source, ids);
  H := SmallGroup(to);
  count := Sum(AllHomomorphismClasses(SmallGroup(from), H), f -> Index(H, Centralizer(H, Image(f))));
  Print(["pair", from[1], from[2], to[1], to[2], count], "\n");
od;
Print("end\n");
QUIT;
