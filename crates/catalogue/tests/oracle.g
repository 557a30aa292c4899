# Checks that names are true of groups. A claim has an order, a test, and where it can a model group.

Isomorphic := function(G, H)
  if IdGroupsAvailable(Size(G)) then return IdGroup(G) = IdGroup(H); fi;
  return IsomorphismGroups(G, H) <> fail;
end;

Fits := {G, claim} -> Size(G) = claim.order and claim.test(G);

Model := M -> rec(order := Size(M), model := M, test := G -> Isomorphic(G, M));

Direct := function(claims)
  local assign;
  # Shares the indecomposable factors out among the claims.
  assign := function(factors, claims)
    if claims = [] then return true; fi;
    return ForAny(Combinations([1 .. Length(factors)]), part ->
      part <> [] and Product(factors{part}, Size) = claims[1].order
      and Fits(Group(Concatenation(List(factors{part}, GeneratorsOfGroup))), claims[1])
      and assign(factors{Difference([1 .. Length(factors)], part)}, claims{[2 .. Length(claims)]}));
  end;
  if ForAll(claims, claim -> IsBound(claim.model) and IsAbelian(claim.model)) then
    return Model(DirectProduct(List(claims, claim -> claim.model)));
  fi;
  return rec(order := Product(claims, claim -> claim.order),
             test := G -> assign(DirectFactorsOfGroup(G), claims));
end;

Split := {bottom, top} -> rec(order := bottom.order * top.order, test := G -> ForAny(NormalSubgroups(G), N ->
  Fits(N, bottom) and Fits(G / N, top) and (
    IsSolvable(N) and ComplementClassesRepresentatives(G, N) <> [] or
    not IsSolvable(N) and ForAny(List(ConjugacyClassesSubgroups(G), Representative),
      K -> Size(K) = top.order and IsTrivial(Intersection(K, N))))));

Cover := {centre, top} -> rec(order := centre.order * top.order,
  test := G -> IsPerfect(G) and Fits(Centre(G), centre) and Fits(G / Centre(G), top));

Wreath := {base, top} -> Model(WreathProduct(Image(IsomorphismPermGroup(base.model), base.model), top));

Family := rec(
  C := n -> CyclicGroup(IsPermGroup, n), D := n -> DihedralGroup(IsPermGroup, 2 * n),
  S := SymmetricGroup, A := AlternatingGroup, M := MathieuGroup, Q := QuaternionGroup,
  Dic := n -> DicyclicGroup(4 * n), SL := SL, GL := GL, PSL := PSL, PGL := PGL, PSU := PSU, PGammaL := PGammaL,
  Sz := q -> Sz(IsPermGroup, q));

Check := function(generators, name, claim)
  if Fits(Group(generators), claim) then Print("true\n"); else Print(name, " is false of ", generators, "\n"); fi;
end;
