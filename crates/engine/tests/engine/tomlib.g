# Prints each group in GAP's library of tables of marks that is within the limit, as `oracle.g` does.
SizeScreen([4096]);;
SetPrintFormattingStatus("*stdout*", false);;
LoadPackage("tomlib");;

for name in AllLibTomNames() do
  tom := TableOfMarks(name);
  if Maximum(OrdersTom(tom)) <= 500000000 then
    Print(name, "|", JoinStringsWithSeparator(
        List(GeneratorsOfGroup(UnderlyingGroup(tom)), g -> ReplacedString(String(g), " ", "")), ", "),
      "|", SortedList(TransposedMat([OrdersTom(tom), LengthsTom(tom)])), "|\n");
  fi;
od;
Print("end\n");
QUIT;
