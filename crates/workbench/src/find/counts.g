# Prints counts.tsv: for each group and search, the numbers of classes and of subgroups that match.

Is := M -> {G, H} -> Size(H) = Size(M) and IdGroup(H) = IdGroup(M);
Alone := test -> {G, H} -> test(H);
IsMaximal := {G, H} -> ForAny(MaximalSubgroupClassReps(G), M -> Size(M) = Size(H) and IsConjugate(G, M, H));
IsSylow := {G, H, p} -> Size(H) = Size(SylowSubgroup(G, p));

SEARCHES := [
  ["abelian", Alone(IsAbelian)], ["central", {G, H} -> IsSubgroup(Centre(G), H)], ["cyclic", Alone(IsCyclic)],
  ["characteristic", IsCharacteristicSubgroup],
  ["dihedral", Alone(H -> Size(H) >= 4 and IsDihedralGroup(H))], ["elementary abelian", Alone(IsElementaryAbelian)],
  ["hall", {G, H} -> Gcd(Size(H), Index(G, H)) = 1], ["maximal", IsMaximal],
  ["maximal normal", {G, H} -> H in MaximalNormalSubgroups(G)], ["minimal", Alone(H -> IsPrimeInt(Size(H)))],
  ["minimal normal", {G, H} -> H in MinimalNormalSubgroups(G)], ["nilpotent", Alone(IsNilpotent)],
  ["normal", IsNormal], ["perfect", Alone(IsPerfect)], ["p-group", Alone(IsPGroup)],
  ["self-normalising", {G, H} -> Normalizer(G, H) = H], ["simple", Alone(H -> Size(H) > 1 and IsSimple(H))],
  ["solvable", Alone(IsSolvable)], ["subnormal", IsSubnormal], ["supersolvable", Alone(IsSupersolvable)],
  ["sylow", {G, H} -> ForAny(PrimeDivisors(Size(G)), p -> IsSylow(G, H, p))], ["sylow 3", {G, H} -> IsSylow(G, H, 3)],
  ["transitive", {G, H} -> IsTransitive(H, MovedPoints(G))],
  ["Q8", Is(QuaternionGroup(8))], ["Z3 x Z3", Is(AbelianGroup([3, 3]))], ["PSL(2,7)", Is(PSL(2, 7))],
  ["S5", Is(SymmetricGroup(5))], ["D4", Is(DihedralGroup(8))],
  ["order 4 abelian not cyclic", Alone(H -> Size(H) = 4 and not IsCyclic(H))],
  ["non-solvable maximal", {G, H} -> not IsSolvable(H) and IsMaximal(G, H)],
  ["proper nontrivial normal or index 6", {G, H} -> Index(G, H) = 6 or IsNormal(G, H) and not Size(H) in [1, Size(G)]]];

GROUPS := [SymmetricGroup(4), SymmetricGroup(6), SymmetricGroup(7), MathieuGroup(11), PGL(2, 7),
  DirectProduct(AlternatingGroup(5), SymmetricGroup(3)), SylowSubgroup(SymmetricGroup(8), 2),
  Action(GL(2, 3), Difference(GF(3)^2, [Zero(GF(3)^2)])), Action(SL(2, 5), Difference(GF(5)^2, [Zero(GF(5)^2)])),
  Group((1,2,3,4), (5,6), (7,8,9))];

SetPrintFormattingStatus("*stdout*", false);
Print("group\t", JoinStringsWithSeparator(List(SEARCHES, search -> search[1]), "\t"), "\n");
for G in GROUPS do
  Print(JoinStringsWithSeparator(List(GeneratorsOfGroup(G), String), ", "));
  for search in SEARCHES do
    classes := Filtered(ConjugacyClassesSubgroups(G), class -> search[2](G, Representative(class)));
    Print("\t", Length(classes), " ", Sum(classes, Size));
  od;
  Print("\n");
od;
QuitGap(0);
