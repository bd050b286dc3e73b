"""Seeded structures that statics alone cannot solve, or that are warmed, or whose supports yield."""

from itertools import accumulate, combinations, pairwise
from random import Random

from first_course_models import random_determinate_frame, random_frame_with_arms
from random_models import random_beam, random_bridge, random_frame, random_hinged_frame, random_truss, random_vierendeel

import graphostatik as gs

FRAMES = random_frame, random_hinged_frame, random_determinate_frame, random_frame_with_arms


def _yielding(rng, support):
    given = {"type": support} if isinstance(support, str) else dict(support)
    return given | rng.choice([{}, {}, {"settlement": rng.uniform(-0.01, 0.02)}, {"spring": rng.choice([2e4, 3e5])}])


def redundant_truss(seed):
    """A random truss with further bars and supports. Every fifth stays determinate, and is only strained."""
    rng, base = Random(seed), random_truss(seed)
    names, members = list(base.nodes), [member.name for member in base.members]
    supports = {name: own.model_dump(exclude_unset=True) for name, own in base.supports.items()}
    if seed % 5:
        spare = [f"{a}-{b}" for (j, a), (k, b) in combinations(enumerate(names), 2) if k - j < 5]
        spare = [name for name in spare if name not in members]
        members += rng.sample(spare, min(len(spare), rng.randint(0, 6)))
        supports |= {name: rng.choice(["roller", "pin"]) for name in rng.sample(names[1:-1], rng.randint(0, 1))}
    loads = [load.model_dump(exclude_unset=True) for load in base.loads] if seed % 7 else []
    if seed % 3 == 0 and loads:
        return gs.Truss(nodes=base.nodes, members=members, supports=supports, loads=loads)
    return gs.Truss(
        nodes=base.nodes,
        members=[{"name": name, "EA": rng.choice([1e5, 4e5, 9e5])} for name in members],
        supports={name: _yielding(rng, own) for name, own in supports.items()},
        loads=[*loads, {"member": rng.sample(members, 2), "dT": rng.randint(-30, 40) or 5}],
    )


def travelled_redundant_truss(seed):
    rng, truss = Random(seed), redundant_truss(seed)
    deck = sorted(rng.sample(list(truss.nodes), min(len(truss.nodes), 4)), key=truss.nodes.get)
    lines = [f"N({rng.choice(truss.members).name})", f"Ry({rng.choice(list(truss.supports))})"]
    traffic = {"q": rng.randint(0, 9), "axles": [60, 90], "spacing": [rng.choice([1.5, 4])]}
    return gs.Truss(**truss.model_dump(exclude_unset=True), deck=deck, influence=lines, traffic=traffic)


def riveted_truss(seed):
    """With loads on its bars, axes that miss the joints, warming, and perhaps counters."""
    rng, panels = Random(seed), Random(seed).choice([4, 6])
    form = {"type": rng.choice(["pratt", "howe", "warren"]), "span": 4 * panels, "height": 3.5, "panels": panels}
    names = [bar.name for bar in gs.Truss(form=form).net.bars]
    members = [{"name": name, "offset": rng.uniform(-0.1, 0.1)} for name in rng.sample(names, rng.randint(0, 3))]
    method = rng.choice(["balance", "chord"])
    if method == "balance" and form["type"] == "pratt" and seed % 2:
        members.append("L1-U2")
    on_bars = [
        {"member": ["L1-L2", "L3-L2"], "q": rng.randint(1, 20)},
        {"member": rng.choice(names), "g": [0, 4], "from": 0.5},
        {"member": rng.choice(names), "x": 1.2, "P": 20, "Fx": 7, "M": rng.choice([0, 6])},
        {"member": rng.sample(names, 3), "dT": 20},
        {"member": ["L2-L1", rng.choice(names)], "dT_across": 5},
    ]
    loads = [{"node": "lower", "P": 50}] * rng.randint(0, 1) + rng.sample(on_bars, rng.randint(1, 3))
    sections = {"E": 2e8, "A": 4e-3, "I": 4e-5, "fibre": 0.12}
    return gs.Truss(form=form, members=members, loads=loads, joints="rigid", method=method, **sections)


def yielding_frame(seed):
    """Any sort of frame, with members that stretch, warming, and supports that yield. It may be refused."""
    rng, base = Random(seed), FRAMES[seed % len(FRAMES)](seed)
    keys = base.model_dump(exclude_unset=True, by_alias=True)
    names = [member.name for member in base.members]
    stretching = rng.sample(names, rng.choice([0, 1, min(2, len(names)), len(names)]))
    keys["members"] = [
        own | ({"EA": rng.choice([5e4, 2e6])} if own["name"] in stretching else {}) for own in keys["members"]
    ]
    for name, support in keys["supports"].items():
        turns = support.get("type") in ("pin", "fixed") and rng.random() < 0.25
        keys["supports"][name] = _yielding(rng, support) | ({"rotation_spring": 8e3} if turns else {})
    loads = list(keys.get("loads", ())) if seed % 5 else []
    if rng.random() < 0.5:
        loads.append({"member": rng.choice(names), "dT": rng.randint(5, 40)})
    return gs.Frame(**keys | {"loads": loads, "EI": base.EI or 2e4})


def tied_frame(seed):
    """A determinate frame with ties between its nodes, or stays to anchors. It may be refused."""
    rng, base = Random(seed), random_determinate_frame(seed)
    keys = base.model_dump(exclude_unset=True, by_alias=True)
    nodes, net = dict(base.nodes), base.net
    spare = [(a, b) for a, b in combinations(nodes, 2) if (net.index[a], net.index[b]) not in net.joining]
    ties = [f"{a}-{b}" for a, b in rng.sample(spare, min(len(spare), rng.choice([1, 1, 2, 5])))]
    supports = {name: _yielding(rng, own) if seed % 3 == 0 else own for name, own in keys["supports"].items()}
    if seed % 2 or not ties:
        ties.append(f"{rng.choice(list(nodes))}-S")
        nodes["S"], supports["S"] = (min(net.points)[0] - 2.3, 7.7), "pin"
    keys["members"] = [*keys["members"], *({"name": name, "EA": rng.choice([4e4, 3e5])} for name in ties)]
    hinges = [*base.hinges, *ties, *("-".join(name.split("-")[::-1]) for name in ties)]
    loads = [*(keys.get("loads", ()) if seed % 7 else ()), {"member": ties[0], "dT": rng.choice([-20, 30])}]
    keys |= {"nodes": nodes, "supports": supports, "hinges": hinges, "loads": loads, "EI": base.EI or 2e4}
    return gs.Frame(**keys | ({"EA": 3e6} if seed % 4 == 0 else {}))


def _on_springs(beam, seed):
    rng, keys, supports = Random(seed), beam.model_dump(exclude_defaults=True, by_alias=True), []
    for bearing in beam.girder.bearings:
        own = {
            "x": bearing.x,
            "type": bearing.type,
            "settlement": bearing.settlement,
            "rotation_spring": bearing.spring,
        }
        if rng.random() < 0.15 and bearing.x not in beam.girder.hinges:
            own = {"x": bearing.x, "type": "guided"}
        elif beam.girder.has_stiffness and rng.random() < 0.6:
            own["spring"] = rng.choice([800, 5e3, 2e5])
        supports.append(own)
    return gs.Beam(**keys | {"supports": supports})


def sprung_beam(seed):
    """On springs and guides. It may be refused."""
    return _on_springs(random_beam(seed, seed % 3 > 0), seed)


def sprung_bridge(seed):
    return _on_springs(random_bridge(seed), seed)


def _random_axis(rng, start, span, drop):
    shape, rise = rng.choice(["parabola", "circle", "polygon"]), span * rng.choice([0.08, 0.2, 0.3, 0.42, -0.2])
    if shape != "polygon":
        return {"shape": shape, "rise": span / 2 if not drop and rng.random() < 0.2 else rise}
    shares = sorted(rng.sample(range(1, 16), rng.randint(1, 6)))
    inner = [[start + span * k / 16, drop * k / 16 + rise * rng.uniform(0.6, 1) * k * (16 - k) / 64] for k in shares]
    return [[start, 0], *inner, [start + span, drop]]


def elastic_arch(seed):
    """With two hinges, three or none; every fourth has lines and traffic."""
    rng = Random(seed)
    start, span = rng.choice([0, 0, -7.3]), rng.randint(10, 60)
    drop = rng.choice([0, 0, 0.08, -0.05]) * span
    axis, ends = _random_axis(rng, start, span, drop), rng.choice(["pinned", "pinned", "fixed", "fixed", None])
    keys = {"through": [[start, 0], [start + span, drop]], "axis": axis, "section": rng.choice(["constant", "secant"])}
    if not ends:
        crown = rng.choice(axis[1:-1]) if isinstance(axis, list) else [start + span / 2, drop / 2 + axis["rise"]]
        keys["through"].insert(1, crown)
    if ends != "fixed":
        keys |= {"tie": rng.choice([False, False, True, {"EA": 4e5}]), "EI": 2e5}
    loads = [{"P": rng.randint(10, 90), "x": start + span * rng.randint(0, 8) / 8} for _ in range(rng.randint(0, 3))]
    loads.append(rng.choice([{"q": 6}, {"q": [2, 9]}, {"q": 5, "to": start + span / 2}, {"P": 40, "x": start + 3}]))
    if seed % 4 == 0:
        at = f"{start + span * rng.choice([0, 0.23, 0.4, 1]):.6g}"
        keys["influence"] = rng.sample(["H", f"M({at})", f"V({at})", f"N({at})", "Ry(B)"], 2)
        keys["traffic"] = rng.choice([None, None, {"q": 9}, {"q": 4, "axles": [80, 50], "spacing": [2.5]}])
        loads = loads if seed % 12 else []
    return gs.Arch(**keys, ends=ends, loads=loads)


def directly_loaded_vierendeel(seed):
    rng, girder = Random(seed), random_vierendeel(seed)
    keys, span = girder.model_dump(exclude_defaults=True, by_alias=True, exclude={"method"}), girder.posts[-1]
    loads = [{"P": rng.randint(10, 90), "x": round(span * rng.random(), 2)} for _ in range(rng.randint(0, 2))]
    loads.append(rng.choice([{"q": 8}, {"q": [3, 12], "to": span * 0.6}, {"q": 5, "span": 1}, {"P": 30, "x": 0.7}]))
    if seed % 4 == 0:
        keys |= {"influence": ["pi(1)", "M(L1-L2)", "q(2)"], "traffic": rng.choice([None, {"q": 5, "axles": [60]}])}
    return gs.Vierendeel(**keys | {"loads": loads, "direct": True})


def trussed_beam(seed):
    """With hinged posts, so that cutting one tie leaves them all idle."""
    rng = Random(seed)
    count, width, depth = rng.randint(1, 4), rng.choice([2.5, 4]), rng.choice([0.8, 1.5, -2])
    upper = [f"U{k}" for k in range(count + 2)]
    lower = [upper[0], *(f"L{k}" for k in range(1, count + 1)), upper[-1]]
    nodes = {name: [k * width, 0] for k, name in enumerate(upper)}
    nodes |= {f"L{k}": [k * width, -depth * 4 * k * (count + 1 - k) / (count + 1) ** 2] for k in range(1, count + 1)}
    beam, posts = [f"{a}-{b}" for a, b in pairwise(upper)], [f"U{k}-L{k}" for k in range(1, count + 1)]
    ties = [{"name": f"{a}-{b}", "EA": 7e4, "tie": True} for a, b in pairwise(lower)]
    loads = [{"member": rng.sample(beam, 2), "q": 6}, {"node": rng.choice(upper + lower[1:2]), "P": 15}]
    supports = {upper[0]: "pin", upper[-1]: "roller"}
    return gs.Frame(nodes=nodes, members=beam + posts + ties, hinges=posts, supports=supports, EI=4e3, loads=loads)


def braced_frame(seed):
    """Bays on built-in feet, with a pin-ended brace in one of them and perhaps a rocking column."""
    rng = Random(seed)
    bays, height = rng.randint(1, 3), rng.choice([3, 4.5])
    places = accumulate([0, *(rng.choice([4, 5, 7]) for _ in range(bays))])
    nodes = {f"{row}{k}": (x, y) for k, x in enumerate(places) for row, y in (("F", 0), ("T", height))}
    girders, bay = [f"T{k}-T{k + 1}" for k in range(bays)], rng.randrange(bays)
    brace = {"name": f"F{bay}-T{bay + 1}", "EA": rng.choice([2e4, 3e5])}
    supports, hinges = {f"F{k}": "fixed" for k in range(bays + 1)}, [brace["name"], f"T{bay + 1}-F{bay}"]
    if bays > 1 and seed % 2:
        rocker = rng.randint(0, bays)
        supports[f"F{rocker}"] = "pin"
        hinges.append(f"T{rocker}-F{rocker}")
    members = [*(f"F{k}-T{k}" for k in range(bays + 1)), *girders, brace]
    loads = [{"node": "T0", "Fx": rng.randint(5, 40)}, {"member": rng.choice(girders), "q": rng.randint(2, 12)}]
    return gs.Frame(nodes=nodes, members=members, hinges=hinges, supports=supports, loads=loads, EI=3e4)
