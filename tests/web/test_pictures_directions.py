"""A sketch with a wrong direction is a wrong answer, so its arrows are held to statics."""

import cmath
import math
import re
from collections import defaultdict

import pytest

from handbook.calculators.registry import CALCULATORS
from handbook.engine.run import run
from handbook.web.pictures.sheet import Sketch
from handbook.web.pictures.sketches import SKETCHES

DRUM = {"drum_diameter": "300 mm", "mu": 0.3, "torque": "100 N*m", "lever_length": "600 mm"}


def name_of(label):
    return re.sub(r"<[^>]*>|\u200b", "", label if isinstance(label, str) else label.markup)


def moment(force, about):
    """Anticlockwise, of a unit force."""
    at, way = force
    return ((at - about).conjugate() * way).imag


class Traced(Sketch):
    """Keeps the forces and labels by name, the arrows of motion, the pivot and the sense of rotation."""

    def __init__(self, answer):
        super().__init__(answer)
        self.forces, self.labels, self.leaders = defaultdict(list), defaultdict(list), {}
        self.arrows = defaultdict(list)

    def push(self, at, way, label, length=40):
        self.forces[name_of(label)].append((at, way))

    pull = push

    def label(self, at, content, side=0, style=""):
        self.labels[name_of(content)].append(at)

    def leader(self, at, end, label):
        self.leaders[name_of(label)] = at

    def arrow(self, *points, style="motion"):
        self.arrows[style].append(points)

    def pivot(self, at, toward=0):
        self.hinge = at

    def turn(self, centre, radius, start, end, label=None):
        self.sense = math.copysign(1, end - start)


@pytest.fixture
def traced(catalogue):
    def trace(name, **request):
        sketch = Traced(run(CALCULATORS[name], request, catalogue))
        SKETCHES[name](sketch)
        return sketch

    return trace


def rope_end(sketch, name):
    """The force arrow that carries this label."""
    tail, head = min(sketch.arrows["force"], key=lambda ends: abs(sum(ends) / 2 - sketch.labels[name][0]))
    return tail, head - tail


@pytest.mark.parametrize("arm", [-2, -0.05, 0, 0.05, 2])
def test_a_positive_friction_arm_helps_to_apply_the_block_brake(traced, arm):
    sketch = traced("block-brake", **DRUM, normal_arm="250 mm", friction_arm=f"{arm} m")
    (friction,), (normal,), (hand,) = (sketch.forces[name] for name in ("Ft", "N", "F"))
    assert moment(friction, 0) * sketch.sense > 0  # the drum drags the shoe along
    applying = moment(hand, sketch.hinge)
    assert moment(normal, sketch.hinge) * applying < 0
    helping = moment(friction, sketch.hinge) * applying
    assert helping * arm > 0 if arm else helping == 0


@pytest.mark.parametrize("wrap", [60, 180, 270, 330, 600])
@pytest.mark.parametrize("arms", [(0, 80), (-25, 150), (50, 0), (60, -10)])
def test_the_band_brakes_tensions_oppose_the_drum_and_positive_arms_the_hand(traced, wrap, arms):
    tight, slack = (f"{arm} mm" for arm in arms)
    sketch = traced("band-brake", **DRUM, wrap_angle=f"{wrap} deg", tight_arm=tight, slack_arm=slack)
    assert (
        moment(rope_end(sketch, "F1"), 0) * sketch.sense
        < 0
        < moment(rope_end(sketch, "F2"), 0) * sketch.sense
    )
    applying = moment(sketch.forces["F"][0], sketch.hinge)
    for name, arm in zip(("F1", "F2"), arms, strict=True):
        resisting = -moment(sketch.forces[name][0], sketch.hinge) * applying
        assert resisting * arm > 0 if arm else resisting == 0


@pytest.mark.parametrize("wrap", [30, 180, 300, 900, 7300])
def test_a_capstans_rope_turns_through_its_wrap_and_slips_toward_the_tight_end(traced, wrap):
    sketch = traced("capstan", wrap_angle=f"{wrap} deg", mu=0.01)
    tight, slack = rope_end(sketch, "F1"), rope_end(sketch, "F2")
    assert -tight[1] / slack[1] == pytest.approx(cmath.rect(1, math.radians(wrap)))
    assert moment(tight, 0) * sketch.sense > 0


@pytest.mark.parametrize("layout", ["open", "crossed"])
def test_the_belt_runs_onto_the_driving_pulley_tight(traced, layout):
    pulleys = {"small_diameter": "200 mm", "large_diameter": "300 mm", "center_distance": "700 mm"}
    sketch = traced("belt-drive", **pulleys, layout=layout, mu=0.3, max_tension="1 kN", speed="900 rpm")
    for name, approaches in (("tight, F1", True), ("slack, F2", False)):
        tail, head = min(
            sketch.arrows["motion"], key=lambda ends: abs(sum(ends) / 2 - sketch.labels[name][0])
        )
        assert (abs(head) < abs(tail)) is approaches


@pytest.mark.parametrize(("given", "from_level"), [("20 deg", 50), ("-40 deg", -10), ("horizontal", 0)])
def test_the_force_on_an_incline_points_as_given(traced, given, from_level):
    sketch = traced(
        "incline", weight="1 kN", incline_angle="30 deg", mu=0.3, force="100 N", force_angle=given
    )
    assert sketch.forces["P"][0][1] == pytest.approx(cmath.rect(1, math.radians(from_level)))
    assert sketch.forces["W"][0][1] == -1j


@pytest.mark.parametrize(("force", "uphill"), [("400 N", 1), ("600 N", -1)])
def test_friction_on_an_incline_opposes_what_is_left_of_force_and_weight(traced, force, uphill):
    sketch = traced("incline", weight="1 kN", incline_angle="30 deg", mu=0.3, force=force)
    assert sketch.forces["F"][0][1] == pytest.approx(cmath.rect(uphill, math.radians(30)))


@pytest.mark.parametrize(("arrangement", "driven", "moves"), [("lift", 1, 1j), ("shift", -1j, 1)])
@pytest.mark.parametrize("face", ["block", "fixed"])
def test_each_wedge_has_its_friction_on_the_right_faces(traced, arrangement, driven, moves, face):
    sketch = traced(
        "wedge", load="1 kN", wedge_angle="15 deg", mu=0.2, arrangement=arrangement, sloping_face=face
    )
    assert (sketch.forces["Pd"][0][1], sketch.forces["W"][0][1]) == (driven, -1j)
    ((tail, head),) = sketch.arrows["motion"]
    assert (head - tail) / abs(head - tail) == pytest.approx(moves)
    # Seen from the wedge's point, with the block's side positive.
    sloping, flat = (math.degrees(cmath.phase(-driven / sketch.leaders[name])) for name in ("μ", "μf"))
    assert (sloping, flat) == pytest.approx((15 if face == "block" else -15, 0))


def test_a_guides_reactions_balance_the_cocking_moment(traced):
    sketch = traced("sliding-guide", guide_length="100 mm", mu=0.2, load_offset="150 mm")
    assert sum(way for _, way in sketch.forces["N"]) == 0
    assert sum(moment(force, 0) for force in sketch.forces["N"]) * moment(sketch.forces["F"][0], 0) < 0


def test_reactions_oppose_the_turning_of_a_journal_and_a_wheel(traced):
    journal = traced("journal-bearing", load="1 kN", shaft_diameter="50 mm", mu=0.2)
    assert moment(journal.forces["R"][0], 0) * journal.sense < 0
    wheel = traced("rolling-resistance", load="1 kN", rolling_coefficient=0.02, incline_angle="10 deg")
    axle, _ = pull = wheel.forces["F"][0]
    assert moment(wheel.forces["N"][0], axle) * wheel.sense < 0 < moment(pull, 0) * wheel.sense


@pytest.mark.parametrize(("wrap", "way"), [("180 deg", -1j), ("90 deg", 1)])
def test_the_pull_on_a_pulley_turns_it_against_the_load(traced, wrap, way):
    sizes = {"pulley_diameter": "200 mm", "shaft_diameter": "30 mm"}
    sketch = traced("pulley", load="1 kN", mu=0.2, wrap_angle=wrap, **sizes)
    assert sketch.forces["Pr"][0][1] == pytest.approx(way)
    assert (
        moment(sketch.forces["W"][0], 0) * sketch.sense < 0 < moment(sketch.forces["Pr"][0], 0) * sketch.sense
    )


def test_the_unrolled_thread_is_in_equilibrium_as_drawn(traced):
    sketch = traced("power-screw", mean_diameter="20 mm", pitch="5 mm", starts=4, mu=0.5, load="1 kN")
    reaction = sketch.forces["R"][0][1]
    lead_angle = math.atan(20 / (math.pi * 20))
    assert -reaction.real / reaction.imag == pytest.approx(math.tan(lead_angle + math.atan(0.5)))
    assert sketch.forces["2Ttr/dm"][0][1] == 1


@pytest.mark.parametrize(("thread", "leftward"), [("M10", True), ("M10x1.5-LH", False)])
def test_a_right_hand_bolt_tightens_clockwise_from_its_head(traced, thread, leftward):
    hoop = max(traced("bolt", thread=thread, grade="8.8", mu=0.12).arrows["force"], key=len)
    assert (hoop[-1].real < hoop[0].real) is leftward
    assert hoop[len(hoop) // 2].imag < hoop[0].imag  # seen from above, the near side is the lower one
