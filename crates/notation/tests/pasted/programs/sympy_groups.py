"""Runs SymPy programs that define a group G, and prints each, and G as SymPy prints it."""

import random

from records import record
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.perm_groups import Permutation, PermutationGroup

IMPORTS = """from sympy.combinatorics import *
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.group_constructs import DirectProduct"""


def define(*lines):
    program = "\n".join([IMPORTS, *lines])
    scope = {}
    exec(program, scope)
    group = scope["G"]
    texts = [program]
    if isinstance(group, FpGroup):
        columns = list(zip(*group.coset_table([])))
        group = PermutationGroup([Permutation(list(column)) for column in columns])
    else:
        texts += [str(group), repr(group)]
    record(len(group.conjugacy_classes()), [int(x.order()) for x in group.elements], *texts)


def images(degree):
    return random.sample(range(degree), degree)


random.seed(1)
for n in range(1, 6):
    for family in ["Symmetric", "Alternating", "Dihedral", "Cyclic"]:
        define(f"G = {family}Group({n})")
    define(f"G = AbelianGroup({n}, 2, 3)")
    define(f"G = DirectProduct(DihedralGroup({n}), CyclicGroup(2))")
    define(f"G = CyclicGroup({n}) * SymmetricGroup(3)")
    define(f"G = DihedralGroup({n + 2}).stabilizer(0)")
    define(f"G = DihedralGroup({n + 3}).sylow_subgroup(2)")
    define(f"A = AlternatingGroup({n + 3})", "G = PermutationGroup(A.generators[1])")
    define('F, a, b = free_group("a, b")', f"G = FpGroup(F, [a**2, b**3, (a*b)**{n}])")

for _ in range(8):
    first, second = images(5), images(5)
    define(f"G = PermutationGroup(Permutation(4)(0, 1)(1, 2), Permutation({first}))")
    define(f"G = PermutationGroup(Permutation({tuple(first)}), Permutation({tuple(second)}))")
    define(f"G = PermutationGroup([Permutation([{first[:3]}, {second[:2]}], size=5)])")
    for word in ["a*b", "~a*b", "a^b", "a**2*b**-1"]:
        define(f"a = Permutation({first})", f"b = Permutation({second})",
               f"G = PermutationGroup({word}, Permutation(0, 1, size=5))")
