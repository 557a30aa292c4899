# Prints, for several thousand groups: name | generators | [order, length] of each class | edges.
# Edges are counted where there are few enough classes for GAP to do it quickly.
SizeScreen([4096]);;
SetPrintFormattingStatus("*stdout*", false);;

Report := function(name, G)
  local lattice, classes, edges, H;
  H := G;
  if not IsPermGroup(G) then
    H := Image(IsomorphismPermGroup(G), G);
    H := Image(SmallerDegreePermutationRepresentation(H : cheap), H);
  fi;
  lattice := LatticeSubgroups(G);
  classes := ConjugacyClassesSubgroups(lattice);
  edges := "";
  if Length(classes) <= 60 then
    edges := List(MaximalSubgroupsLattice(lattice), Length) * List(classes, Size);
  fi;
  Print(name, "|", JoinStringsWithSeparator(
      List(Concatenation([()], GeneratorsOfGroup(H)), g -> ReplacedString(String(g), " ", "")), ", "),
    "|", SortedList(List(classes, c -> [Size(Representative(c)), Size(c)])), "|", edges, "\n");
end;;

count := 0;;
# Orders up to 100 are in tests/cases. Of each larger order, up to twelve evenly spaced groups.
for n in [101 .. 500] do
  count := NrSmallGroups(n);
  for k in Set([0 .. 11], i -> 1 + QuoInt(i * count, 12)) do
    Report(Concatenation("SmallGroup(", String(n), ",", String(k), ")"), SmallGroup(n, k));
  od;
od;
# Past order 600 the engine multiplies by vectors, and past 64 points by words.
for n in [2 .. 22] do
  for k in [1 .. NrTransitiveGroups(n)] do
    size := Size(TransitiveGroup(n, k));
    if size <= 128 or size <= 1000 and n > 16 or size <= 10000 and n < 16 then
      Report(Concatenation("TransitiveGroup(", String(n), ",", String(k), ")"), TransitiveGroup(n, k));
    fi;
  od;
od;
for n in [23 .. 130] do
  for G in AllPrimitiveGroups(NrMovedPoints, n, Size, [501 .. 30000]) do
    Report(Concatenation("PrimitiveGroup(", String(n), ",", String(PrimitiveIdentification(G)), ")"), Group(GeneratorsOfGroup(G)));
  od;
od;
for n in Filtered(SizesPerfectGroups(), n -> 1 < n and n <= 7000) do
  for k in [1 .. NumberPerfectGroups(n)] do
    Report(Concatenation("PerfectGroup(", String(n), ",", String(k), ")"), PerfectGroup(IsPermGroup, n, k));
  od;
od;
Print("end\n");
QUIT;
