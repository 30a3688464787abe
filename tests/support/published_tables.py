"""The shipped tables once more, typed from their sources and laid out as they are there.

A row is its annex, if it has one, and then its cells. "-" is an empty cell, and "." no row at all.
"""

MATERIALS = ("clay", "calcium_silicate", "concrete", "aac", "manufactured_stone", "natural_stone")
LIGHT = ("lightweight_600_800", "lightweight_800_1300")


def _cell(word):
    return None if word == "-" else float(word) if word.lstrip("-")[0].isdigit() else word


def rows(text):
    return [
        tuple(map(_cell, line.split()))
        for line in text.replace(";", "\n").strip().splitlines()
        if line.strip()
    ]


def grid(columns, text):
    """Each line is a row's keys, and then a value under each of `columns`."""
    return [
        (*line[: -len(columns)], *(column if isinstance(column, tuple) else (column,)), value)
        for line in rows(text)
        for column, value in zip(columns, line[-len(columns) :], strict=True)
        if value != "."
    ]


EUROCODE_6 = {
    "shape_factor": grid((50, 100, 150, 200, 250), """
         40  0.80 0.70 -    -    -
         50  0.85 0.75 0.70 -    -
         65  0.95 0.85 0.75 0.70 0.65
        100  1.15 1.00 0.90 0.80 0.75
        150  1.30 1.20 1.10 1.00 0.95
        200  1.45 1.35 1.25 1.15 1.10
        250  1.55 1.45 1.35 1.25 1.15"""),
    "strength_constant": grid(("general", "thin", *LIGHT), """
        clay 1                0.55 0.75 0.30 0.40
        clay 2                0.45 0.70 0.25 0.30
        clay 3                0.35 0.50 0.20 0.25
        clay 4                0.35 0.35 0.20 0.25
        calcium_silicate 1    0.55 0.80 .    .
        calcium_silicate 2    0.45 0.65 .    .
        concrete 1            0.55 0.80 0.45 0.45
        concrete 2            0.45 0.65 0.45 0.45
        concrete 3            0.40 0.50 .    .
        concrete 4            0.35 .    .    .
        aac 1                 0.55 0.80 0.45 0.45
        manufactured_stone 1  0.45 0.75 .    .
        natural_stone 1       0.45 .    .    ."""),
    "initial_shear_strength": grid((("general", 10), ("general", 2.5), ("general", 1), ("thin", None)), """
        clay                0.30 0.20 0.10 0.30
        calcium_silicate    0.20 0.15 0.10 0.40
        concrete            0.20 0.15 0.10 0.30
        aac                 0.20 0.15 0.10 0.30
        manufactured_stone  0.20 0.15 0.10 0.30
        natural_stone       0.20 0.15 0.10 0.30""") + [(None, mortar, None, 0.15) for mortar in LIGHT],
    "shear_strength_factor": rows("filled 0.065; unfilled 0.045; shell 0.045"),
    "shear_strength_limit": rows("""
        MEST - 2 - - 0.8; MEST - 3 - - 0.8
        MEST concrete - - - 0.8; MEST aac - - - 0.8; MEST calcium_silicate - - - 0.8
        MEST clay - - 15 1.0; MEST clay - 15 - 1.5"""),
    "masonry_partial_factor": grid((1, 2, 3, 4, 5), """
        MEST I designed    1.5 2.0 2.5 .   .
        MEST I prescribed  1.7 2.2 2.7 .   .
        MEST II -          2.0 2.5 3.0 .   .
        EN I designed      1.5 1.7 2.0 2.2 2.5
        EN I prescribed    1.7 2.0 2.2 2.5 2.7
        EN II -            2.0 2.2 2.5 2.7 3.0"""),
    "flexural_strength": [
        *((name, "general", None, None, 0.1 if name == "clay" else 0.05, 0.2) for name in MATERIALS),
        *((material, "general", 5, None, 0.1, 0.4) for material in MATERIALS if material != "aac"),
        *(row for light in LIGHT for row in rows(f"clay {light} - - 0.10 0.10; aac {light} - - 0.10 0.15")),
        *rows("""
            aac general 5 - 0.10 0.20; aac general 5 400 0.10 0.40
            aac thin - - 0.15 0.20; aac thin - 400 0.15 0.30
            clay thin - - 0.15 0.15; natural_stone thin - - 0.15 0.15
            calcium_silicate thin - - 0.20 0.30; concrete thin - - 0.20 0.30"""),
    ],
    "elastic_modulus": rows("- 1000"),
    "creep_coefficient": rows("clay 1.5; aac 1.5; calcium_silicate 2; concrete 2"),
    "creep_slenderness": rows("15"),
    "masonry_ultimate_strain": rows("1 3.5; 2 2; 3 2; 4 2"),
    "masonry_moment_limit": rows("1 0.4; 2 0.3; 3 0.3; 4 0.3"),
    "precompression_limit": rows("0.2"),
    "diagonal_tension": rows("0.9"),
    "tie_detailing": rows("ec6 150 0.02 0.8 200 6 300 0 4 4; ec8 150 0 1 300 5 150 60 5 4"),
    "confinement_partial_factor": rows("persistent 1.5 1.15; seismic 1.5 1; MEST seismic 1.2 1"),
    "action_partial_factor": rows("1.35 1 0.9 1.5"),
    "combination_factor": rows("""
        imposed A 0.7 0.3; imposed B 0.7 0.3; imposed C 0.7 0.6; imposed D 0.7 0.6; imposed E 1 0.8
        imposed F 0.7 0.6; imposed G 0.7 0.3; imposed H 0 0; snow - 0.5 0; wind - 0.6 0"""),
}  # fmt: skip

EUROCODE_8 = {
    "seismic_spectrum": [(*row, 2.0 if row[0] == 1 else 1.2, 0.2) for row in rows("""
        1 A 1.00 0.15 0.4;  2 A 1.00 0.05 0.25
        1 B 1.20 0.15 0.5;  2 B 1.35 0.05 0.25
        1 C 1.15 0.20 0.6;  2 C 1.50 0.10 0.25
        1 D 1.35 0.20 0.8;  2 D 1.80 0.10 0.30
        1 E 1.40 0.15 0.5;  2 E 1.60 0.05 0.25""")],
    "seismic_importance": rows("I 0.8 0.5; II 1 0.5; III 1.2 0.4; IV 1.4 0.4"),
    "seismic_behaviour_factor": rows("unreinforced 1.5 2.5; confined 2 3; reinforced 2.5 3"),
    "seismic_partial_factor": rows("2 3 1.5"),
    "seismic_cracked_stiffness": rows("0.5"),
    "seismic_drift_limit": rows("brittle 0.005; ductile 0.0075; detached 0.010"),
    "seismic_set_back": rows("20 10 30"),
    "seismic_wall_geometry": rows("""
        natural_stone 350 9 0.5; unreinforced 240 12 0.4; low_seismicity 170 15 0.35
        confined 240 15 0.3; reinforced 240 15 0"""),
    "seismic_least_strength": rows("unreinforced 5 5; confined 5 5; reinforced 5 10"),
    "seismic_least_steel": rows("0.05 600 0.08"),
    "unreinforced_acceleration": rows("0.1 0.2"),
    "non_structural_behaviour_factor": rows("partition 2; gable 2; parapet 1"),
    "simple_building_rule": rows("4 15 30 75 75 20 7"),
    "simple_building_area": grid((0.07, 0.10, 0.15, 0.20), """
        unreinforced 1  2 2   3.5 .
        unreinforced 2  2 2.5 5   .
        unreinforced 3  3 5   .   .
        unreinforced 4  5 .   .   .
        confined 2      2 2.5 3   3.5
        confined 3      2 3   4   .
        confined 4      4 5   .   .
        confined 5      6 .   .   .
        reinforced 2    2 2   2   3.5
        reinforced 3    2 2   3   5
        reinforced 4    3 4   5   .
        reinforced 5    4 5   .   ."""),
    "seismic_location": [],
}  # fmt: skip

_ECCENTRICITIES, _CREEP = (0.05, 0.1, 0.2, 0.3), (0, 1.5, 2, 2.5)

PZZ91 = {
    "pzz91_mortar_class": [(grade, grade) for grade in (1, 2, 5, 10, 15)],
    "pzz91_wall_grade": [(grade, grade, mean, f_k) for grade, mean, f_k in rows("""
        1.5 1.8 1.2; 2 2.4 1.6; 2.5 2.9 2; 3.5 4.1 2.8; 5 5.9 4; 6 7 4.8; 7 8.2 5.6; 9 10.6 7.2
        11 12.9 8.8; 13 15.3 10.4; 16 18.8 12.8; 20 23.5 16""")],
    "pzz91_shape_factor": grid((90, 100, 150, 200, 250), """
         50  0.70 0.65 0.60 -    -
         65  0.75 0.70 0.65 0.60 0.55
        100  0.90 0.85 0.80 0.70 0.65
        150  1.05 1.00 0.95 0.85 0.80
        200  1.20 1.15 1.10 1.00 0.90
        250  1.25 1.20 1.15 1.05 1.00"""),
    "pzz91_strength_constant": rows("clay 1 0.55"),
    "pzz91_constant": rows("1000 0.85 1.5 0.04 2 5 2.75 6 3"),
    "pzz91_partial_factor": grid("AB", "wall I 2.5 3; wall II 2.8 3; column I 2.9 3.6; column II 3.2 3.6"),
    "pzz91_deformation": rows("""
        clay -0.1 0.2 0.7 6; calcium_silicate -0.2 -0.2 1.5 8; aac -0.5 -0.5 1.5 8
        concrete -0.2 -0.2 1.5 10; lightweight_concrete -0.3 -0.3 2.5 10"""),
    "pzz91_least_thickness": rows("""
        outer 0.19 3 4.8 -; outer 0.24 3.5 6 -; inner 0.19 3 4.8 4; inner 0.24 3.5 6 -"""),
    "pzz91_basement": rows("0.38 2; 0.29 1.4; 0.24 1"),
    "pzz91_stiffening": rows("0.19 3.5 0.19 6; 0.30 4 0.19 8"),
    "pzz91_outer_panel": [
        (leaves, support, thickness, area)
        for leaves, thickness, support, area in grid(
            ("three_sides", "four_sides", "three_sides_tied", "four_sides_tied"),
            "single 0.19 18 22 24 32; cavity - 14 16 18 24",
        )
    ],
    "pzz91_partition": [],
    "pzz91_buckling_end": grid(_ECCENTRICITIES, "0.9 0.8 0.6 0.4"),
    "pzz91_buckling_middle": grid([(None, e) for e in _ECCENTRICITIES], """
         0  0.90 0.80 0.60 0.40
         6  0.90 0.79 0.56 0.34
         8  0.87 0.75 0.52 0.30
        10  0.83 0.71 0.48 0.26""") + grid([(phi, e) for phi in _CREEP for e in _ECCENTRICITIES], """
        12  0.79 0.67 0.44 0.22  0.77 0.65 0.41 0.17  0.76 0.64 0.40 0.16  0.76 0.63 0.38 0.14
        14  0.75 0.63 0.40 0.18  0.72 0.60 0.36 0.12  0.72 0.59 0.35 0.11  0.71 0.58 0.33 0.09
        16  0.71 0.59 0.36 0.14  0.68 0.56 0.32 0.08  0.67 0.55 0.30 0.06  0.67 0.53 0.28 0.04
        18  0.67 0.55 0.32 0.10  0.64 0.51 0.27 0.03  0.63 0.50 0.25 0.01  0.62 0.49 0.23 -
        20  0.63 0.51 0.28 0.06  0.60 0.47 0.22 -     0.59 0.45 0.20 -     0.58 0.44 0.18 -"""),
    "pzz91_allowable": grid((10, 12, 14, 16, 18, 20), """
        7.5  1  0.40 0.35 .    .    .    .
        7.5  2  0.50 0.45 0.35 .    .    .
        10   1  0.50 0.45 0.35 .    .    .
        10   2  0.60 0.50 0.45 0.35 .    .
        10   5  0.70 0.60 0.50 0.40 .    .
        15   2  0.90 0.80 0.65 0.55 0.40 .
        15   5  1.10 0.95 0.80 0.65 0.50 .
        15  10  1.30 1.15 0.95 0.80 0.60 .
        20   2  1.00 0.85 0.70 0.60 0.45 .
        20   5  1.30 1.15 0.95 0.80 0.60 .
        20  10  1.60 1.40 1.20 0.95 0.75 0.50"""),
    "pzz91_allowable_aac": grid((10, 12, 14), """
        mortar 2   2  0.14 0.13 0.12;  adhesive 2   -  0.16 0.15 0.14
        mortar 2.5 2  0.16 0.15 0.14;  adhesive 2.5 -  0.21 0.20 0.19
        mortar 3   2  0.20 0.18 0.16;  adhesive 3   -  0.28 0.25 0.22
        mortar 3.5 2  0.23 0.20 0.18;  adhesive 3.5 -  0.35 0.30 0.27
        mortar 4   2  0.27 0.25 0.21;  adhesive 4   -  0.38 0.33 0.29
        mortar 4.5 2  0.30 0.27 0.24;  adhesive 4.5 -  0.40 0.36 0.32
        mortar 5   2  0.33 0.30 0.27;  adhesive 5   -  0.44 0.40 0.36"""),
    "pzz91_horizontal_chase": rows("0.175 0 1250 25; 0.24 15 1250 25; 0.29 20 1250 30; 0.38 20 1250 30"),
    "pzz91_vertical_chase": rows("""
        0.175 30 100 260 115; 0.24 30 150 260 115; 0.29 30 200 260 175; 0.38 30 200 260 250"""),
}  # fmt: skip

YU81 = {
    "ptp12_storeys": rows("A 7 5 18; A 8 4 15; A 9 3 11; B 7 6 20; B 8 6 20; B 9 5 18"),
    "yu81_category": rows("I 1.5; II 1; III 0.75"),
    "yu81_intensity": rows("7 0.025; 8 0.05; 9 0.10"),
    "yu81_soil": rows("I 0.5 0.33; II 0.7 0.47; III 0.9 0.60"),
    "yu81_ductility": rows("concrete 1; reinforced 1.3; confined 1.6; unreinforced 2; soft_storey 2"),
    "yu81_storeys": grid((9, 8, 7), "unreinforced 0 2 3; confined 3 4 5; reinforced 8 8 8"),
    "yu81_wall_spacing": rows("0.19 5; 0.24 6; 0.29 6.5; 0.38 7.5"),
    "yu81_tie": rows("ties 190 190 0 4 14 5; ring_beam 200 0 50 4 12 -"),
    "yu81_opening": rows("7 1 3.5 30; 8 2 2.5 30; 9 2 2.5 30"),
    "yu81_wall_factor": rows("1.5 1.5 1.5"),
    "yu81_mortar": rows("7 2.5 5; 8 2.5 5; 9 5 5"),
    "yu81_tensile_stress": rows("""
        solid_brick          0.09 0.18 10  2.5
        hollow_brick         0.11 0.22 15  2.5
        modular_block_mm25   0.06 0.12 15  2.5
        modular_block_mm50   0.09 0.18 15  5
        expanded_clay_block  0.13 0.27 7.5 5"""),
}  # fmt: skip

CONCRETE = {
    "concrete_partial_factor": rows("persistent 1.5 1.15 1; seismic 1.5 1.15 1; MEST seismic 1.2 1 1"),
    "concrete_shear": rows("0.18 0.15 0.035"),
    "column_detailing": rows("8 0.10 0.002 0.04 20 400; MEST 12 0.15 0.003 0.04 12 300"),
    "column_slenderness": rows("20 400"),
    "beam_reaction": rows("inner 1.25 1.25; end 0.4 0.45; simple 0.5 0.5"),
    "concrete_wall_rule": rows("2 0.2 0.15 6 0.15 0.2 8"),
    "concrete_wall_prestandard": rows("0.15 0.55 4 1.5 1.25"),
    "concrete_wall_ductility": rows("DCM 0.40 1.5 -; DCH 0.35 1.5 1.2"),
}

PUBLISHED = EUROCODE_6 | EUROCODE_8 | PZZ91 | YU81 | CONCRETE
