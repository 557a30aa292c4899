"""Runs Sage programs that define a group G, and prints each, and G as Sage prints it."""

import random as chance  # Sage has a random of its own.

from records import record
from sage.all__sagemath_gap import *
from sage.all__sagemath_groups import *
from sage.all__sagemath_modules import *
from sage.repl.preparse import preparse


def define(*lines):
    scope = dict(globals())
    exec("\n".join(map(preparse, lines)), scope)
    group = scope["G"]
    in_gap = libgap(group)
    if not in_gap.IsPermGroup():
        in_gap = in_gap.IsomorphismPermGroup().Image(in_gap)
    orders = [int(x.Order()) for x in in_gap.AsList()]
    record(in_gap.NrConjugacyClasses(), orders, "\n".join(f"sage: {line}" for line in lines), group)


def images(degree):
    return chance.sample(range(1, degree + 1), degree)


def cycles(degree):
    return Permutation(images(degree)).cycle_tuples(singletons=False)


chance.seed(1)
for n in range(2, 7):
    for family in ["Symmetric", "Alternating", "Dihedral", "CyclicPermutation", "DiCyclic"]:
        define(f"G = {family}Group({n})")
    define(f"G = groups.presentation.Dihedral({n})")
    define(f"G = AbelianGroup(2, [{n}, 4])")
    define(f"G = SemidihedralGroup({n + 2})")
    define(f"D = DihedralGroup({n})", "G = PermutationGroup([D.gens()[1], (1,2)])")
    define(f"A = AlternatingGroup({n + 2})", "G = PermutationGroup([A.1 * A.0^2])")
    define(f"G = DihedralGroup({n}).direct_product(KleinFourGroup())[0]")
    define("F.<a,b> = FreeGroup()", f"G = F / (a^{n}, b^4, a*b*a*~b)")
    define("F = FreeGroup(2)", f"G = F / [F.0^2, F([2]) ** {n}, F([1,2,-1,2])]")

for name in ["QuaternionGroup()", "KleinFourGroup()", "MathieuGroup(9)", "PSL(2,7)", "PGL(2,3)",
             "GL(2,3)", "SL(2,GF(4))", "SL(2,Zmod(4))", "Sp(4,2)", "SU(2,3)", "GO(3,3)",
             "SO(4,2,1)", "SO(2,5,e=-1)", "SymmetricGroup(['a','b','c'])",
             "PermutationGroup([[('a','b','c')], [('c','d')]])", "DihedralGroup(4).holomorph()",
             "PermutationGroup([[3,1,2]], domain=[3,2,1])", "PermutationGroup([(0,1,2), (0,3)])",
             "QuaternionGroup().subgroup(['(1,3)(2,4)(5,7)(6,8)'])",
             "MatrixGroup([matrix(GF(3),2,[1,1,0,1]), matrix(GF(3),[[1,0],[1,1]])])",
             "MatrixGroup(matrix(ZZ,[[0,-1],[1,1]]), matrix(ZZ,[[0,1],[1,0]]))"]:
    define(f"G = {name}")

for q in [4, 8, 9, 25, 27]:
    define(f"K.<w> = GF({q})", "G = MatrixGroup([matrix(K, [[w, 1], [1, 0]])])")

for _ in range(12):
    define(f"G = PermutationGroup(gens=[{cycles(6)}, {cycles(4)}])")
    define(f"G = PermutationGroup([{tuple(cycles(5))}, (5,6)], canonicalize=False)")
    define(f"G = PermutationGroup([{images(5)}, {images(5)}])")
    for word in ["a*b", "~a*b*a", "a^-1*b^2"]:
        define("S = SymmetricGroup(6)", f"a = S({images(6)}); b = S({cycles(6)})",
               f"G = S.subgroup([{word}, S('(1,2)')])")

for parent in ["SymmetricGroup(4)", "DihedralGroup(6)", "AlternatingGroup(5)", "DiCyclicGroup(6)"]:
    for made in ["center()", "commutator()", "sylow_subgroup(2)", "quotient(P.center())",
                 "normalizer(P.sylow_subgroup(3))"]:
        define(f"P = {parent}", f"G = P.{made}")
