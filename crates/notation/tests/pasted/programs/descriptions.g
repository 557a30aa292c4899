# Prints each group of order up to 100 as its number and its description. See ../programs.rs.

SetPrintFormattingStatus("*stdout*", false);
for order in [1 .. 100] do
  for number in [1 .. NrSmallGroups(order)] do
    Print(order, ",", number, " ", StructureDescription(SmallGroup(order, number)), "\n");
  od;
od;
QUIT;
