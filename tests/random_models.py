"""Seeded random models for the property tests."""

from contextlib import suppress
from itertools import accumulate
from random import Random

import graphostatik as gs
from graphostatik.compute.frame import FrameNumbers
from graphostatik.compute.solvers.stability import admit_truss


def place(random, length, marks):
    """Often a spot that is already taken, since coincidences are what break programs."""
    return random.choice(marks) if random.random() < 0.2 else round(random.uniform(0, length), 2)


def random_loads(random, length, marks, spans, hinges=()):
    loads = []
    for _ in range(random.randint(1, 6)):
        size = round(random.choice([1, 1, 1, -1]) * random.uniform(1, 80), 1)
        form, x = random.choice("PPMqqsv"), place(random, length, marks)
        start, end = sorted((x, place(random, length, marks)))
        if form == "P" or (form == "M" and x not in hinges):
            loads.append({form: size, "x": x})
        elif form == "s" and spans:
            loads.append({"q": size / 4, "span": random.randint(1, spans)})
        elif form == "v" and start < end:
            loads.append({"q": [size / 4, round(random.uniform(-10, 20), 1)], "from": start, "to": end})
        else:
            loads.append(
                {"q": size / 4} | ({"from": start, "to": end} if start < end and random.random() < 0.6 else {})
            )
    return loads


def random_sections(random, length):
    cuts = sorted({round(random.uniform(0, length), 1) for _ in range(2 * random.randint(1, 3))} - {length})
    sections = []
    for start, end in zip(cuts[::2], cuts[1::2], strict=False):
        at = random.choice(["start", "end", "both"])
        haunch = random.choice(
            [
                {},
                {"haunch": {"n": random.uniform(0.05, 0.9), "r": random.choice([0.3, 0.5, 1, 1.7, 2]), "at": at}},
                {"haunch": {"law": random.choice(["straight", "parabolic"]), "depth": random.uniform(1, 3), "at": at}},
            ]
        )
        sections.append({"from": start, "to": min(end, length), "EI": random.uniform(2e4, 9e4)} | haunch)
    return sections


def beam_table(random, full):
    """A plain beam has spans, overhangs and built-in ends; a full one hinges, springs, haunches and settlements too."""
    count = random.choice([0, 1, 1, 2, 2, 3, 3, 4, 6])
    left, right = (round(random.uniform(1, 4), 1) * (random.random() < 0.3) for _ in "lr")
    xs = [round(x, 1) for x in accumulate((round(random.uniform(3, 14), 1) for _ in range(count)), initial=left)]
    length = round(xs[-1] + right, 1) or 5.0
    supports = [{"x": x} for x in xs]
    for number, support in enumerate(supports):
        chance = random.random()
        if not count or chance < (0.25 if number in (0, count) else 0.08 * full):
            support["type"] = "fixed"
        elif full and chance > 0.85:
            support["rotation_spring"] = random.uniform(2e3, 2e5)
        if full and random.random() < 0.2:
            support["settlement"] = random.uniform(-0.02, 0.04)
    table = {"length": length, "supports": supports}
    if full or random.random() < 0.5:
        table["EI"] = [random.uniform(2e4, 9e4) for _ in range(max(count, 1))]
    if full:
        table["hinges"] = sorted({place(random, length, xs) for _ in range(random.choice([0, 0, 1, 1, 2, 3]))})
        table["sections"] = random_sections(random, length) if random.random() < 0.5 else []
    table["loads"] = random_loads(random, length, [0.0, *xs, length], count, table.get("hinges", ()))
    return table


def random_beam(seed, full=False):
    random = Random(seed)
    while True:
        try:
            return gs.Beam(**beam_table(random, full))
        except gs.ModelError as error:
            if "hinge" not in str(error):
                raise


def readings_along(beam, seed):
    """Names of values at random sections, and of every extreme."""
    random, girder = Random(seed), beam.girder
    effects = ["M", "V", "w", "phi"] if girder.has_stiffness else ["M", "V"]
    places = [place(random, girder.length, girder.landmarks) for _ in range(4)]
    names = [f"{effect}({x}{side})" for effect in effects for x in places for side in "-+"]
    names += [f"{word}({effect})" for word in ("max", "min") for effect in effects if effect in "Mw"]
    return names + [f"{point}({span})" for point in "JK" for span in range(1, len(girder.bearings))]


def random_forces(seed):
    random = Random(seed)

    def point():
        return [random.randint(-6, 9), random.randint(-4, 5)]

    def angle():
        return random.choice([0, 90, 270, 270, random.randint(0, 359), random.randint(0, 359)])

    forces = [{"at": point(), "F": random.randint(5, 60), "angle": angle()} for _ in range(random.randint(1, 7))]
    if random.random() < 0.2:
        forces += [force | {"at": point(), "F": -force["F"]} for force in forces]
    angles = {"A": angle(), "B": angle(), "C": random.uniform(1, 179)}
    balance = [{"name": name, "through": point(), "angle": angles[name]} for name in "ABC"] * (random.random() < 0.6)
    return gs.Forces(forces=forces, balance=balance)


def random_bridge(seed):
    """A beam with influence lines at random sections, and traffic."""
    random, beam = Random(seed), random_beam(seed, seed % 3 > 0)
    girder, names = beam.girder, []
    for effect in random.sample("MMVVRw" if girder.has_stiffness else "MMVVR", 3):
        x = random.choice(list(girder.bearing_at)) if effect == "R" else place(random, girder.length, girder.nodes)
        names.append(f"{effect}({x}{random.choice('-+') if effect in 'MV' else ''})")
    axles = [random.choice([50, 100, 100, 135]) for _ in range(random.randint(0, 4))]
    traffic = {
        "q": random.choice([0, 5, 9]) if axles else 6,
        "axles": axles,
        "spacing": [random.choice([1.2, 3, 4.3]) for _ in axles[1:]],
    }
    return gs.Beam(**beam.model_dump(exclude_defaults=True) | {"influence": names, "traffic": traffic})


def random_vierendeel(seed):
    random = Random(seed)
    count = random.randint(1, 9)
    panels = [round(random.uniform(3, 6), 1) for _ in range(count)]
    heights = [round(random.uniform(3, 6), 1) for _ in range(count + 1)]
    for end in (0, -1):
        heights[end] *= count == 1 or random.random() < 0.75

    def stiffness(members):
        return [random.uniform(1e5, 5e5) for _ in range(random.choice([1, members]))]

    length = round(sum(panels), 1)
    keys = {
        "EI": {"top": stiffness(count), "bottom": stiffness(count), "posts": stiffness(count + 1)},
        "hinged": random.choice([None, None, "top", "bottom"]),
        "method": random.choice(["least-work", "least-work", "formula-16", "formula-17"]),
        "loads": [
            {"post": random.randint(1, count + 1), "P": 40},
            *random_loads(random, length, [0, panels[0], length], count),
        ],
    }
    if seed % 2:
        keys["influence"] = ["pi(1)", f"N({count})", "M(L2-L1)", "q(2)", "R(1)"]
        keys["traffic"] = {"q": 8, "axles": [100, 60], "spacing": [2.5]}
    return gs.Vierendeel(panels=panels, heights=heights, **keys)


def random_truss(seed):
    """Grown joint by joint on two bars each, with a few bars then moved, so that bars cross and joints lie inside."""
    rng = Random(seed)
    while True:
        count = rng.randint(3, 11)
        places = rng.sample([(x, y) for x in range(7) for y in range(3)], count)
        nodes = {
            f"N{k}": [3 * x + rng.uniform(-1, 1), 3 * y + rng.uniform(-1, 1)] for k, (x, y) in enumerate(sorted(places))
        }
        bars = [(0, 1)] + [(j, k) for k in range(2, count) for j in rng.sample(range(max(k - 3, 0), k), 2)]
        for _ in range(rng.choice([0, 0, 1, 2])):
            bars[rng.randrange(len(bars))] = tuple(sorted(rng.sample(range(count), 2)))
        supports = {"N0": "pin", f"N{count - 1}": rng.choice(["roller", "roller", {"roller": 25}, "pin"])}
        if supports[f"N{count - 1}"] == "pin":
            bars.pop(rng.randrange(len(bars)))
        loads = [
            {"node": rng.choice(list(nodes)), "P": rng.randint(5, 60), "Fx": rng.choice([0, 0, rng.randint(-20, 20)])}
            for _ in range(rng.randint(1, 4))
        ]
        try:
            truss = gs.Truss(
                nodes=nodes, members=[f"N{a}-N{b}" for a, b in bars], supports=supports, loads=loads, EA=4e5
            )
            admit_truss(truss.net)
        except gs.ModelError:
            continue
        return truss


def random_travelled_truss(seed):
    rng, truss = Random(seed), random_truss(seed)
    deck = sorted(rng.sample(list(truss.nodes), min(len(truss.nodes), 4)), key=truss.nodes.get)
    lines = [f"N({member.name})" for member in rng.sample(truss.members, 2)]
    traffic = {"q": rng.randint(0, 9), "axles": [60, 90], "spacing": [rng.choice([1.5, 4])]}
    return gs.Truss(**truss.model_dump(exclude_unset=True), deck=deck, influence=lines, traffic=traffic)


def random_frame(seed):
    """One or two storeys of up to four bays, with leaning columns, gables, arms and haunches."""
    rng = Random(seed)
    xs, height = list(accumulate((rng.randint(4, 10) for _ in range(rng.randint(1, 4))), initial=0)), rng.randint(3, 7)
    nodes = {f"F{k}": [x + rng.choice([0, 0, 0, 1, -1]), rng.choice([0, 0, -1])] for k, x in enumerate(xs)}
    nodes |= {f"T{k}": [x, height] for k, x in enumerate(xs)}
    names = [f"F{k}-T{k}" for k in range(len(xs))] + [f"T{k}-T{k - 1}" for k in range(2, len(xs))]
    supports = {f"F{k}": rng.choice(["pin", "fixed", "roller" if k > 1 else "pin"]) for k in range(len(xs))}
    extra = rng.choice(["", "", "gable", "storey", "arm", "abutment"])
    names += ["T0-G", "G-T1"] if extra == "gable" else ["T0-T1"]
    if extra == "gable":
        nodes["G"] = [xs[1] / 2, height + 2]
    elif extra == "storey":
        nodes |= {"S0": [0, height + 3], "S1": [xs[1], height + 3]}
        names += ["T0-S0", "S0-S1", "S1-T1"]
    elif extra:
        nodes["E"] = [-3, height]
        names.append("E-T0")
        supports |= {"E": "pin", f"T{len(xs) - 1}": rng.choice(["pin", "roller"])} if extra == "abutment" else {}
    haunches = [{"n": 0.3, "r": 0.5, "at": "end"}, {"law": "parabolic", "depth": 2, "at": "both"}, *[None] * 6]
    members = [{"name": name, "EI": rng.choice([2e4, 5e4, 3e5]), "haunch": rng.choice(haunches)} for name in names]
    loads = [
        {
            "member": rng.choice([name for name in names if name[0] in "TGE" and "S" not in name]),
            "q": rng.randint(2, 20),
        },
        {"member": rng.choice(names), "P": rng.randint(10, 60), "Fx": rng.choice([0, 9]), "x": rng.choice([0, 1, 2.5])},
        {"member": "F0-T0", "qx": rng.randint(1, 5)},
        {"node": rng.choice(list(nodes)), "Fx": rng.randint(5, 30), "M": rng.choice([0, 25])},
    ]
    moving = (
        {"influence": ["M(T1-F1)", "Rx(F0)", "Ry(F1)"], "traffic": {"q": 5, "axles": [80, 60], "spacing": [2]}}
        if seed % 4 == 0
        else {}
    )
    if seed % 3 == 1:
        loads[2] |= {"qx": [rng.randint(0, 6), 3], "from": rng.choice([0, 0.5]), "to": 2.5}
        loads[0] |= {"q": [8, rng.randint(0, 9)], "from": rng.choice([0, 1])}
    if seed % 8 == 0:
        moving["influence"] = [f"M({'G' if extra == 'gable' else 'T1'}-T0, 1.5)", "M(F0-T0, 1)"]
    deck = ["T0", *["G"] * (extra == "gable"), *(f"T{k}" for k in range(1, len(xs)))]
    loads = rng.sample(loads, rng.randint(1, 4))
    return gs.Frame(nodes=nodes, members=members, supports=supports, loads=loads, deck=deck, **moving)


def random_hinged_frame(seed):
    """A random frame with as many of three hinges as leave it standing."""
    rng, frame = Random(seed), random_frame(seed)
    names = [member.name for member in frame.members]
    for hinge in rng.sample([*frame.nodes, *names, *("-".join(name.split("-")[::-1]) for name in names)], 3):
        keys = frame.model_dump(by_alias=True, exclude_unset=True) | {"hinges": [*frame.hinges, hinge]}
        with suppress(gs.ModelError):
            FrameNumbers.admit(hinged := gs.Frame(**keys))
            frame = hinged
    return frame


def random_arch(seed):
    rng = Random(seed)
    start, span, rise = rng.choice([0, 0, -7.3]), rng.randint(10, 60), rng.choice([-1, 1]) * rng.uniform(0.1, 0.5)
    through = [
        [start, 0],
        [start + span * rng.uniform(0.3, 0.7), span * rise],
        [start + span, rng.uniform(-0.05, 0.1) * span],
    ]
    loads = [{"P": rng.randint(10, 90), "x": start + span * rng.randint(0, 8) / 8} for _ in range(rng.randint(0, 4))]
    loads.append(rng.choice([{"q": 6}, {"q": [2, 9]}, {"q": 5, "to": start + span / 2}, {"P": 40, "x": start + 3}]))
    keys = {"through": through[::2], "H": 20 * span * rise} if seed % 4 == 0 else {"through": through}
    return gs.Arch(**keys, loads=loads, axis=through * (seed % 2))


def random_rigid_truss(seed):
    rng = Random(seed)
    form = {"type": rng.choice(["pratt", "howe", "warren", "k", "fink"]), "span": 24, "height": rng.randint(3, 6)}
    return gs.Truss(
        form=form | {"panels": rng.choice([4, 8])},
        loads=[{"node": rng.choice(["lower", "upper", "L1"]), "P": rng.randint(10, 60), "Fx": rng.choice([0, 5])}],
        members=[{"name": "L0-L1", "I": 3e-4}],
        E=2e8,
        A=6e-3,
        I=5e-5,
        fibre=0.12,
        joints="rigid",
        method=rng.choice(["balance", "chord"]),
    )


def random_cantilever_bridge(seed):
    rng = Random(seed)
    span, loads = rng.randint(150, 600), {"deck": rng.uniform(30, 90), "traffic": rng.uniform(20, 120)}
    if seed % 3 == 0:
        own, main = rng.uniform(20, 60), rng.uniform(80, 200)
        sums = {
            "sum_own": 0.7 * main * span**2,
            "sum_deck": rng.uniform(0.9, 1.2) * span**2,
            "sum_traffic": 1.2 * span**2,
        }
        built = {"g_h": own, "g_H": main} | sums
        return gs.CantileverBridge(span=span, **loads, xi=rng.uniform(0.2, 0.45), built=built, stress="160 MPa")
    limits = {"suspended_limit": 560, "cantilever_limit": rng.randint(600, 800)}
    keys = limits if seed % 2 else {"stress": "155 MPa", "beta": [1.9, 1.5], "mu": 1.8, "xi": rng.uniform(0.1, 0.6)}
    return gs.CantileverBridge(
        span=span, **loads, **keys, depth=span / rng.randint(4, 9), side_span=span * rng.uniform(0.25, 0.55)
    )


def random_buckling(seed):
    rng = Random(seed)
    return gs.Buckling(
        units={"length": "cm", "force": "kgf"},
        material={"E": 2e6, "proportional": rng.randint(1400, 2000), "squash": 2400, "squat": rng.choice([0, 40, 65])},
        restraint=rng.choice([None, 0, 0.3, 2, 500]),
        chord={"I": 4000, "area": rng.randint(40, 200), "panel": 300},
        frames={"height": rng.randint(80, 400), "width": 450, "I_post": rng.randint(300, 9000), "I_floor": 9e4},
    )
