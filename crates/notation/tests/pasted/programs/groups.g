# Runs programs that define a group G, and prints each with G's fingerprint. See ../programs.rs.

G := fail;;

Heading := function(group)
  local classes, heading, order, count;
  classes := ConjugacyClasses(Image(IsomorphismPermGroup(group), group));
  heading := Concatenation("@@ ", String(Length(classes)));
  for order in Set(classes, class -> Order(Representative(class))) do
    count := Sum(Filtered(classes, class -> Order(Representative(class)) = order), Size);
    Append(heading, Concatenation(" ", String(order), ":", String(count)));
  od;
  return Concatenation(heading, "\n");
end;;

# The program itself, and the group as GAP prints it, wrapped lines and all.
Define := function(pieces...)
  local program, heading;
  program := Concatenation(List(pieces, String));
  Read(InputTextString(program));
  heading := Heading(G);
  SetPrintFormattingStatus("*stdout*", false);
  Print(heading, "gap> ", program, "\n");
  if IsPermGroup(G) or IsMatrixGroup(G) then
    Print(heading);
    SetPrintFormattingStatus("*stdout*", true);
    Print(G, "\n");
  fi;
end;;

for n in [1 .. 6] do
  Define("G := SymmetricGroup(", n, ");");
  Define("G := AlternatingGroup([2..", n + 1, "]);");
  Define("G := DihedralGroup(", 2 * n, ");");
  Define("G := DicyclicGroup(", 4 * n, ");");
  Define("G := QuaternionGroup(", 4 * n + 4, ");");
  Define("G := AbelianGroup([", n, ", 4]);");
  Define("G := Units(Integers mod ", 7 * n, ");");
  Define("G := AutomorphismGroup(DihedralGroup(", 2 * n + 2, "));");
  Define("G := WreathProduct(CyclicGroup(2), DihedralGroup(IsPermGroup, ", 2 * n, "));");
  Define("G := WreathProduct(CyclicGroup(2), CyclicGroup(IsPermGroup, ", n, "));");
  for i in [1, 2] do
    Define("D := DihedralGroup(", 2 * n + 4, ");; G := Subgroup(D, [D.", i, "]);");
    Define("A := AlternatingGroup(", n + 3, ");; G := Group(A.", i, " * (1,2));");
    Define("D := DihedralGroup(IsPermGroup, ", 2 * n + 2, ");; G := Group(D.", i, ", (1,2));");
  od;
od;

for name in ["GL(2,3)", "SL(2,4)", "SL(2,9)", "GL(2,GF(4))", "GL(2,Integers mod 4)", "PSL(2,8)",
    "PGL(2,5)", "Sp(4,2)", "PSp(2,5)", "GU(2,2)", "SU(2,3)", "PSU(3,2)", "PGU(2,3)", "SO(3,3)",
    "GO(3,3)", "SO(1,4,2)", "SO(-1,4,2)", "GO(-1,2,5)", "SO(1,2,7)", "Omega(3,5)", "Omega(1,4,3)",
    "MathieuGroup(9)", "MathieuGroup(10)", "ElementaryAbelianGroup(27)", "SmallGroup(96,70)",
    "SmallGroup([128,928])", "TrivialGroup()", "WreathProduct(CyclicGroup(2), Group((2,4)))",
    "WreathProduct(CyclicGroup(2), AbelianGroup(IsPermGroup, [2,3]))",
    "WreathProduct(CyclicGroup(3), DirectProduct(Group((2,3)), SymmetricGroup(2)))",
    "WreathProduct(CyclicGroup(2), TransitiveGroup(6,2))",
    "Group([[0,-1],[1,0]], [[1,0],[0,-1]])", "Group([[E(3),0],[0,E(3)^2]], [[0,1],[-1,0]])",
    "Group([[1,1],[1,-1]]/Sqrt(2), [[1,0],[0,E(4)]])", "Group([[Z(4),0*Z(2)],[0*Z(2),Z(8)]])"] do
  Define("G := ", name, ";");
od;

for q in [3, 4, 5, 7, 8, 9] do
  for i in [1 .. 3] do
    Define("G := Group(", Random(SL(2, q)), ", ", Random(Group(GL(2, q).1)) ^ (q - 1), ");");
  od;
od;
for q in [4, 5, 9] do
  for word in ["a*b", "a/b", "a^b", "Comm(a,b)", "a^-2*b"] do
    Define("a := ", Random(GL(2, q)), ";; b := ", Random(GL(2, q)), ";; G := Group(", word, ");");
  od;
od;
for q in [16, 25, 27, 49, 81] do
  Define("G := Group(", Random(GL(2, q)), ");");
od;

# Regular and transitive groups have long generators, which are wrapped.
for order in [12, 16, 24, 32, 36, 48] do
  for number in [2 .. 5] do
    S := SmallGroup(order, number);
    Define("G := Group(", GeneratorsOfGroup(Action(S, AsList(S), OnRight)), ", ());");
  od;
od;
for number in [1 .. 30] do
  Define("G := Stabilizer(TransitiveGroup(8,", number, "), ", Random([1 .. 8]), ");");
od;

# The group depends on the order of each product, and on which way conjugation goes.
for i in [1 .. 12] do
  for word in ["a*b", "a/b", "a^b", "Comm(a,b)", "a^-1*b^2*a"] do
    S := SymmetricGroup(6);
    Define("a := ", Random(S), ";; b := ", Random(S), ";; G := Group(", word, ", (1,2));");
  od;
od;

for parent in ["SymmetricGroup(4)", "DihedralGroup(24)", "GL(2,3)", "SmallGroup(72,40)",
    "DirectProduct(SymmetricGroup(3), QuaternionGroup(8))"] do
  for made in ["Centre(P)", "DerivedSubgroup(P)", "SylowSubgroup(P,2)", "P/Centre(P)",
      "Normalizer(P, SylowSubgroup(P,3))", "Centralizer(P, SylowSubgroup(P,3))",
      "FactorGroup(P, DerivedSubgroup(P))", "Core(P, SylowSubgroup(P,2))",
      "NormalClosure(P, SylowSubgroup(P,3))"] do
    Define("P := ", parent, ";; G := ", made, ";");
  od;
od;

for n in [2 .. 5] do
  Define("F := FreeGroup(2);; G := F / [F.1^2, F.2^3, (F.1*F.2)^", n, "];");
  Define("F := FreeGroup(\"a\", \"b\");; a := F.1;; b := F.2;; G := F / [[a^", n, ", b^2], ",
    "[a^b, a^-1]];");
  Define("F := FreeGroup(2);; G := F / [F.1^", n, ", F.2^4, Comm(F.1, F.2)];");
od;
QUIT;
