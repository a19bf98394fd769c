"""DeRemer and Pennello's Digraph: the least sets with F(x) ⊇ F(y) for every edge x → y."""

from collections.abc import Iterable, Sequence


def close_sets(initial: Sequence[int], edges: Sequence[Iterable[int]]) -> list[int]:
    """Gives each node the union of the bit sets of all nodes it reaches, in one walk.

    It is Tarjan's search for strong components, whose members share one set.
    """
    sets = list(initial)
    finished = len(sets) + 1
    lowest = [0] * len(sets)
    component: list[int] = []
    for root in range(len(sets)):
        if lowest[root]:
            continue
        component.append(root)
        lowest[root] = 1
        path = [(root, 1, iter(edges[root]))]
        while path:
            node, depth, successors = path[-1]
            for successor in successors:
                if not lowest[successor]:
                    component.append(successor)
                    lowest[successor] = len(component)
                    path.append((successor, len(component), iter(edges[successor])))
                    break
                if lowest[successor] < lowest[node]:
                    lowest[node] = lowest[successor]
                sets[node] |= sets[successor]
            else:
                path.pop()
                if lowest[node] == depth:
                    while len(component) >= depth:
                        member = component.pop()
                        lowest[member] = finished
                        sets[member] = sets[node]
                if path:
                    parent = path[-1][0]
                    lowest[parent] = min(lowest[parent], lowest[node])
                    sets[parent] |= sets[node]
    return sets
