# Prints a line for each class of subgroups of each group of order at most 100:
# the group's generators; the subgroup's; its properties; and its constructions, by generators.
SetPrintFormattingStatus("*stdout*", false);

# The elements of G, sorted, and each as a permutation. GAP is far quicker in the polycyclic
# presentation, so permutations are only for printing.
Texts := function(G)
  local action;
  action := IsomorphismPermGroup(G);
  action := action * SmallerDegreePermutationRepresentation(Image(action, G) : cheap);
  return [Elements(G), List(Elements(G), x -> String(Image(action, x)))];
end;;

texts := fail;;
Listed := H -> JoinStringsWithSeparator(
  List(Concatenation(GeneratorsOfGroup(H), [One(H)]), x -> texts[2][PositionSorted(texts[1], x)]), ", ");;
Word := function(holds) if holds then return "yes"; else return "no"; fi; end;;

Fewest := function(H)
  if IsTrivial(H) then return 0; fi;
  if IsSolvableGroup(H) then return Length(MinimalGeneratingSet(H)); fi;
  # The one group here that is not solvable is A5.
  if ForAny(Combinations(Elements(H), 2), pair -> Size(Group(pair)) = Size(H)) then return 2; fi;
  return fail;
end;;

for n in [1 .. 100] do
  for i in [1 .. NrSmallGroups(n)] do
    G := SmallGroup(n, i);
    texts := Texts(G);
    maximals := MaximalSubgroups(G);
    for H in List(ConjugacyClassesSubgroups(G), Representative) do
      properties := [IsNormal(G, H), IsCyclic(H), IsAbelian(H), IsNilpotentGroup(H), IsSolvableGroup(H),
        IsSimpleGroup(H), ForAny(maximals, M -> Size(M) = Size(H) and IsSubgroup(M, H)),
        IsPrimePowerInt(Size(H)) and Gcd(Size(H), n / Size(H)) = 1];
      made := [Normalizer(G, H), Centralizer(G, H), Core(G, H), NormalClosure(G, H)];
      Print(JoinStringsWithSeparator(Concatenation([Listed(G), Listed(H), String(Fewest(H))],
        List(properties, Word), List(made, Listed)), ";"), "\n");
    od;
    Print("\n");
  od;
od;
QUIT;
