# Lists the small groups past order 100, GAP's structure descriptions up to that order, and the transitive
# groups, as tab-separated lines. catalogue.sh runs it, and crates/catalogue/examples/pack makes the data files.

Join := JoinStringsWithSeparator;

WriteRows := function(path, keys, row)
  local out, key;
  out := OutputTextFile(path, false);
  SetPrintFormattingStatus(out, false);
  for key in keys do
    PrintTo(out, Join(List(Concatenation(key, row(key[1], key[2])), String), "\t"), "\n");
  od;
  CloseStream(out);
end;

Numbers := {sizes, count} -> Concatenation(List(sizes, n -> List([1 .. count(n)], k -> [n, k])));

# The images of the points, counted from 0, with a space between two permutations.
ImageLists := permutations -> Join(List(permutations, g -> Join(List(ListPerm(g) - 1, String), ",")), " ");

HasIndexTwoCycle := G -> Size(G) <= 255 and IsEvenInt(Size(G)) and Exponent(G) >= Size(G) / 2;

IsDicyclic := G -> HasIndexTwoCycle(G) and Size(G) >= 8 and Size(G) mod 4 = 0
  and IdGroup(G) = IdGroup(DicyclicGroup(Size(G)));

HasFactorialOrder := {G, index} -> ForAny([3 .. 15], n -> Factorial(n) = index * Size(G));

# The letters of crates/catalogue/src/property.rs.
Letters := function(G)
  local tests;
  tests := [IsCyclic(G), Size(G) > 1 and IsElementaryAbelian(G), IsAbelian(G), IsPrimePowerInt(Size(G)),
            IsNilpotent(G), IsSupersolvable(G), IsSolvable(G), Size(G) > 1 and IsSimple(G), IsPerfect(G),
            Size(G) > 4 and HasIndexTwoCycle(G) and IsDihedralGroup(G), IsDicyclic(G),
            IsDicyclic(G) and IsPrimePowerInt(Size(G)),
            Size(G) > 8 and HasIndexTwoCycle(G) and IsQuasiDihedralGroup(G),
            HasFactorialOrder(G, 1) and IsSymmetricGroup(G),
            Size(G) > 3 and HasFactorialOrder(G, 2) and IsAlternatingGroup(G)];
  return ListBlist("ceapnusifDCQHSA", tests);
end;

# Each group acts on itself here. The packer finds it a smaller action.
WriteSmallGroups := function(path)
  WriteRows(path, Numbers([101 .. 255], NrSmallGroups), function(order, number)
    local G, generators, elements;
    G := SmallGroup(order, number);
    if IsSolvable(G) then
      generators := MinimalGeneratingSet(G);
    else
      generators := SmallGeneratingSet(G);
    fi;
    elements := AsSSortedList(G);
    return [Letters(G), ImageLists(List(generators, g -> PermList(List(elements, x -> PositionSorted(elements, x * g)))))];
  end);
end;

WriteDescriptions := function(path)
  WriteRows(path, Numbers([1 .. 100], NrSmallGroups), {order, number} -> [StructureDescription(SmallGroup(order, number))]);
end;

WriteTransitiveGroups := function(path)
  WriteRows(path, Numbers([2 .. 15], NrTransitiveGroups), function(degree, number)
    local G, letters, id;
    G := TransitiveGroup(degree, number);
    letters := Letters(G);
    if IsPrimitive(G, [1 .. degree]) then Add(letters, 'P'); fi;
    id := 0;
    if Size(G) <= 255 then id := IdGroup(G)[2]; fi;
    return [letters, ImageLists(GeneratorsOfGroup(G)), Size(G), id, Name(G)];
  end);
end;
