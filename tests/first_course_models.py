"""Seeded random models of the first course: determinate frames, slanting loads, couples, loads on bars."""

import math
from itertools import count
from random import Random

from random_models import beam_table

import graphostatik as gs
from graphostatik.kinds import KINDS


def member_load(random, name, length, upright):
    near, far = sorted(round(random.uniform(0.05, 0.95) * length, 2) for _ in range(2))
    heights = random.choice([random.randint(2, 9), [random.randint(0, 9), random.randint(1, 9)]])
    stretch = random.choice([{}, {}, {"from": near, "to": far + 0.03 * length}])
    loads = [
        {"P": random.randint(5, 40), "x": near},
        {"M": random.randint(-30, 30), "x": far},
        {"g": heights, **stretch},
    ]
    if not upright:
        loads += [{"F": 20, "angle": random.randint(0, 359), "x": near}, {"qn": heights, **stretch}]
        loads += [{random.choice(["q", "qx"]): heights, **stretch}]
    return {"member": name, **random.choice(loads)}


def frame_table(random, size):
    """A tree of members on a grid, with perhaps a tie, and supports and hinges thrown at it."""
    nodes, members = {"N0": (0.0, 0.0)}, []
    steps = [(0, 3), (0, 4), (4, 0), (5, 0), (4, 3), (4, -3), (0, -3), (3, 1.5), (-3, 0), (2.5, -1)]
    while len(nodes) <= size:
        start = random.choice([*nodes, *[f"N{len(nodes) - 1}"] * 2 * len(nodes)])
        dx, dy = random.choice(steps)
        if (point := (nodes[start][0] + dx, nodes[start][1] + dy)) not in nodes.values():
            name = f"N{len(nodes)}"
            nodes[name] = point
            members.append(random.choice([(start, name), (name, start)]))
    names, last = list(nodes), f"N{size}"
    hinges = []
    if random.random() < 0.3 and len(names) > 2:
        a, b = random.sample(names, 2)
        members.append((a, b))
        hinges += [f"{a}-{b}", f"{b}-{a}", random.choice(names)]
    roller = random.choice(["roller", "roller", {"roller": 30}, {"roller": 90}])
    supports, joints = random.choice(
        [
            ({"N0": "fixed"}, 0),
            ({"N0": "pin", last: roller}, 0),
            ({"N0": roller, last: "pin"}, 0),
            ({"N0": "pin", last: "pin"}, 1),
            ({"N0": "fixed", last: roller}, 1),
            ({"N0": "fixed", last: "pin"}, 2),
            ({"N0": "fixed", last: "fixed"}, 3),
            ({"N0": "pin", random.choice(names): roller, last: "roller"}, 1),
            ({"N0": {"roller": 60}, random.choice(names): roller, last: "roller"}, 0),
        ]
    )
    hinges += [random.choice([random.choice(names), "-".join(random.choice(members))]) for _ in range(joints)]
    upright, loads = random.random() < 0.35, []
    for _ in range(random.randint(1, 4)):
        a, b = random.choice(members)
        on_node = {"node": a, **random.choice([{"P": 20}, {"M": 12}, {"P": 8, "Fx": 0 if upright else -15}])}
        loads.append(
            on_node
            if random.random() < 0.3
            else member_load(random, f"{a}-{b}", math.dist(nodes[a], nodes[b]), upright)
        )
    table = {"nodes": nodes, "members": ["-".join(ends) for ends in members], "supports": supports}
    return table | {"hinges": hinges, "loads": loads} | random.choice([{}, {"EI": 90000}])


def _standing(seed, wanted, change=lambda random, table: table):
    for attempt in count():
        random = Random(f"{seed}-{attempt}")
        try:
            frame = gs.Frame(**change(random, frame_table(random, random.randint(1, 6))))
            KINDS["frame"].admit(frame)
        except gs.ModelError:
            continue
        if wanted(frame):
            break
    return frame


def random_determinate_frame(seed):
    return _standing(seed, lambda frame: not frame.jointed.redundancy)


def random_frame_with_arms(seed):
    def stiffer(random, table):
        return table | {"hinges": [], "supports": {"N0": "fixed", random.choice(list(table["nodes"])[1:]): "pin"}}

    return _standing(seed, lambda frame: frame.jointed.redundancy, stiffer)


def frame_readings(frame, seed):
    random, names = Random(seed), []
    for bar in frame.net.bars:
        name, x = random.choice([bar, bar.turned()]).name, round(random.uniform(0.1, 0.9) * bar.length, 4)
        names += [f"{word}({name},{x})" for word in ("MVNw" if bar.EI else "MVN")]
        names += [f"max(M,{name})", f"at(min(M,{name}))", f"N({name})", f"M({name})"]
    turning = [name for node, name in enumerate(frame.net.names) if frame.jointed.joints[node]]
    return names + [f"phi({name})" for name in turning if frame.net.bars[0].EI]


def random_pushed_beam(seed):
    for attempt in count():
        random = Random(f"{seed}-{attempt}")
        try:
            table = beam_table(random, False)
            girder = gs.Beam(**table).girder
            places = [*girder.edges, *(round(random.uniform(0, girder.length), 1) for _ in range(4))]
            slanting = [
                {
                    "x": random.choice(places),
                    **random.choice([{"F": 25, "angle": random.randint(0, 359)}, {"P": 9, "Fx": -7}, {"Fx": 12}]),
                }
                for _ in range(random.randint(0, 3))
            ]
            given = {support["x"]: support for support in table.get("supports", [])}
            for x in (x for x in girder.bearing_at if given.get(x, {}).get("type") != "fixed"):
                given[x] = given.get(x, {"x": x}) | random.choice(
                    [{}, {"type": "pin"}, {"type": "roller", "roller": -25}]
                )
            beam = gs.Beam(**table | {"loads": [*table["loads"], *slanting], "supports": list(given.values())})
        except gs.ModelError:
            continue
        if beam.girder.is_pushed:
            break
    return beam


def random_forces_with_couples(seed):
    random = Random(seed)
    point = [random.randint(-3, 3), random.randint(-3, 3)]
    forces = [
        {
            "at": point if seed % 2 else [random.uniform(-4, 4), random.uniform(-4, 4)],
            "F": random.randint(5, 30),
            "angle": random.randint(0, 359),
        }
        for _ in range(random.randint(0, 4))
    ]
    forces += [{"M": random.choice([-40, 15, 70])} for _ in range(random.randint(not forces, 2))]
    lines = [("Ax", [-5, 0], 0), ("Ay", [-5, 0], 90), ("B", [5, 1], random.randint(40, 130))]
    balance = [{"name": name, "through": through, "angle": angle} for name, through, angle in lines]
    return gs.Forces(forces=forces, balance=random.choice([[], balance]))


def random_bracket(seed):
    """A truss that grows from a wall, with loads on its joints and bars."""
    random, depth = Random(seed), 2.5
    panels = random.randint(1, 4)
    nodes = {f"L{k}": (3.0 * k, random.uniform(-0.4, 0.4)) for k in range(panels + 1)}
    nodes |= {f"U{k}": (3.0 * k, depth + random.uniform(-0.4, 0.4)) for k in range(panels)}
    members = [name for k in range(panels) for name in (f"L{k}-L{k + 1}", f"U{k}-L{k + 1}")]
    members += [name for k in range(1, panels) for name in (f"U{k - 1}-U{k}", f"L{k}-U{k}")]
    supports = {"L0": "pin", "U0": "pin"}
    if seed % 2:
        members, supports = [*members, "L0-U0"], {"L0": {"roller": 90}, "U0": "pin"}
    loads = [{"node": f"L{panels}", "F": 12, "angle": random.randint(200, 340)}]
    loads += [member_load(random, random.choice(members), 1.6, False) for _ in range(seed % 3)]
    return gs.Truss(
        nodes=nodes,
        members=members,
        supports=supports,
        loads=[own for own in loads if "qx" not in own and "q" not in own],
    )
