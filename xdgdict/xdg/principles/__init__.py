"""The principles. Each states its definition and its CP-SAT encoding side by side."""

from xdgdict.xdg.principles.agreement import Agr, Agreement
from xdgdict.xdg.principles.graph import Graph, OneLabel
from xdgdict.xdg.principles.linking import Linking
from xdgdict.xdg.principles.order import Order
from xdgdict.xdg.principles.projectivity import Projectivity, ProjectivityExcept
from xdgdict.xdg.principles.tree import Tree
from xdgdict.xdg.principles.valency import InValency, OutValency

__all__ = [
    "Agr",
    "Agreement",
    "Graph",
    "InValency",
    "Linking",
    "OneLabel",
    "Order",
    "OutValency",
    "Projectivity",
    "ProjectivityExcept",
    "Tree",
]
