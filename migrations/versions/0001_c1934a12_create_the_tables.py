"""Create the tables"""

import sqlalchemy as sa
from alembic import op

revision = "0001_c1934a12"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "dataset",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("version", sa.Text(), nullable=False),
        sa.CheckConstraint("id = 1", name=op.f("ck_dataset_one_row")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_dataset")),
    )
    op.create_table(
        "imports",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("table_name", sa.Text(), nullable=False),
        sa.Column("file_name", sa.Text(), nullable=False),
        sa.Column("user_name", sa.Text(), nullable=False),
        sa.Column("made_at", sa.DateTime(), nullable=False),
        sa.Column("undone_at", sa.DateTime(), nullable=True),
        sa.Column("changes", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_imports")),
    )
    op.create_table(
        "sources",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("seen", sa.Text(), nullable=False),
        sa.Column("url", sa.Text(), nullable=False),
        sa.Column("licence", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("key <> '' AND title <> ''", name=op.f("ck_sources_is_named")),
        sa.CheckConstraint("origin IN ('shipped', 'site')", name=op.f("ck_sources_origin_is_known")),
        sa.CheckConstraint(
            "seen IN ('first-hand', 'second-hand', 'computed')", name=op.f("ck_sources_seen_is_known")
        ),
        sa.PrimaryKeyConstraint("origin", "key", name=op.f("pk_sources")),
    )
    op.create_table(
        "belt_arc_factors",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("maker", sa.Text(), nullable=False),
        sa.Column("wrap_angle_deg", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("difference_ratio", sa.Double(), nullable=False),
        sa.Column("factor", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("factor > 0", name=op.f("ck_belt_arc_factors_figures_are_positive")),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_belt_arc_factors_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "maker", "wrap_angle_deg", name=op.f("pk_belt_arc_factors")),
    )
    op.create_table(
        "belt_sections",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("family", sa.Text(), nullable=False),
        sa.Column("top_width_mm", sa.Double(), nullable=False),
        sa.Column("height_mm", sa.Double(), nullable=False),
        sa.Column("max_speed_m_s", sa.Double(), nullable=True),
        sa.Column("max_flexes_per_second", sa.Double(), nullable=True),
        sa.Column("rated_as", sa.Text(), nullable=True),
        sa.Column("datum_width_mm", sa.Double(), nullable=True),
        sa.Column("bottom_width_mm", sa.Double(), nullable=True),
        sa.Column("belt_angle_deg", sa.Double(), nullable=True),
        sa.Column("mass_per_length_kg_m", sa.Double(), nullable=True),
        sa.Column("min_pulley_diameter_mm", sa.Double(), nullable=True),
        sa.Column("datum_minus_inside_mm", sa.Double(), nullable=True),
        sa.Column("outside_minus_datum_mm", sa.Double(), nullable=True),
        sa.Column("outside_minus_inside_mm", sa.Double(), nullable=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "bottom_width_mm <= datum_width_mm", name=op.f("ck_belt_sections_bottom_width_mm_in_order")
        ),
        sa.CheckConstraint(
            "datum_width_mm <= top_width_mm", name=op.f("ck_belt_sections_datum_width_mm_in_order")
        ),
        sa.CheckConstraint(
            "top_width_mm > 0 AND height_mm > 0 AND mass_per_length_kg_m > 0 AND min_pulley_diameter_mm >"
            " 0 AND max_speed_m_s > 0",
            name=op.f("ck_belt_sections_figures_are_positive"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "rated_as"],
            ["belt_sections.origin", "belt_sections.name"],
            name=op.f("fk_belt_sections_origin_rated_as"),
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_belt_sections_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "name", name=op.f("pk_belt_sections")),
    )
    op.create_table(
        "bolt_friction_classes",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("mu_min", sa.Double(), nullable=False),
        sa.Column("mu_max", sa.Double(), nullable=True),
        sa.Column("surfaces", sa.Text(), nullable=False),
        sa.Column("lubricants", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("mu_min <= mu_max", name=op.f("ck_bolt_friction_classes_mu_min_in_order")),
        sa.CheckConstraint("mu_min > 0", name=op.f("ck_bolt_friction_classes_figures_are_positive")),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_bolt_friction_classes_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "name", name=op.f("pk_bolt_friction_classes")),
    )
    op.create_table(
        "bolt_grades",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("grade", sa.Text(), nullable=False),
        sa.Column("sizes", sa.Text(), nullable=False),
        sa.Column("standard", sa.Text(), nullable=False),
        sa.Column("diameter_min_mm", sa.Double(), nullable=False),
        sa.Column("diameter_max_mm", sa.Double(), nullable=False),
        sa.Column("proof_mpa", sa.Double(), nullable=True),
        sa.Column("yield_mpa", sa.Double(), nullable=False),
        sa.Column("yield_kind", sa.Text(), nullable=False),
        sa.Column("tensile_mpa", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "(diameter_min_mm IS NULL AND diameter_max_mm IS NULL) OR (diameter_min_mm IS NOT NULL AND "
            "diameter_max_mm IS NOT NULL AND 0 <= diameter_min_mm AND diameter_min_mm <= diameter_max_mm)",
            name=op.f("ck_bolt_grades_diameter_is_a_range"),
        ),
        sa.CheckConstraint("proof_mpa <= yield_mpa", name=op.f("ck_bolt_grades_proof_mpa_in_order")),
        sa.CheckConstraint("yield_mpa <= tensile_mpa", name=op.f("ck_bolt_grades_yield_mpa_in_order")),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_bolt_grades_origin_source")
        ),
        sa.PrimaryKeyConstraint("origin", "grade", "sizes", name=op.f("pk_bolt_grades")),
    )
    op.create_table(
        "clearance_holes",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("size", sa.Text(), nullable=False),
        sa.Column("diameter_mm", sa.Double(), nullable=False),
        sa.Column("fine_mm", sa.Double(), nullable=False),
        sa.Column("medium_mm", sa.Double(), nullable=False),
        sa.Column("coarse_mm", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("diameter_mm <= fine_mm", name=op.f("ck_clearance_holes_diameter_mm_in_order")),
        sa.CheckConstraint("fine_mm <= medium_mm", name=op.f("ck_clearance_holes_fine_mm_in_order")),
        sa.CheckConstraint("medium_mm <= coarse_mm", name=op.f("ck_clearance_holes_medium_mm_in_order")),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_clearance_holes_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "size", name=op.f("pk_clearance_holes")),
    )
    op.create_table(
        "hex_heads",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("size", sa.Text(), nullable=False),
        sa.Column("diameter_mm", sa.Double(), nullable=False),
        sa.Column("across_flats_mm", sa.Double(), nullable=False),
        sa.Column("bearing_diameter_mm", sa.Double(), nullable=False),
        sa.Column("height_mm", sa.Double(), nullable=False),
        sa.Column("product_grade", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "bearing_diameter_mm <= across_flats_mm", name=op.f("ck_hex_heads_bearing_diameter_mm_in_order")
        ),
        sa.CheckConstraint(
            "diameter_mm <= bearing_diameter_mm", name=op.f("ck_hex_heads_diameter_mm_in_order")
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_hex_heads_origin_source")
        ),
        sa.PrimaryKeyConstraint("origin", "size", name=op.f("pk_hex_heads")),
    )
    op.create_table(
        "linings",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("condition", sa.Text(), nullable=False),
        sa.Column("counterface", sa.Text(), nullable=False),
        sa.Column("mu_min", sa.Double(), nullable=False),
        sa.Column("mu_max", sa.Double(), nullable=False),
        sa.Column("static_min", sa.Double(), nullable=True),
        sa.Column("static_max", sa.Double(), nullable=True),
        sa.Column("pressure_min_mpa", sa.Double(), nullable=True),
        sa.Column("pressure_max_mpa", sa.Double(), nullable=True),
        sa.Column("temperature_min_c", sa.Double(), nullable=True),
        sa.Column("temperature_max_c", sa.Double(), nullable=True),
        sa.Column("peak_temperature_min_c", sa.Double(), nullable=True),
        sa.Column("peak_temperature_max_c", sa.Double(), nullable=True),
        sa.Column("speed_min_m_s", sa.Double(), nullable=True),
        sa.Column("speed_max_m_s", sa.Double(), nullable=True),
        sa.Column("preferred", sa.Boolean(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("condition IN ('dry', 'wet')", name=op.f("ck_linings_condition_is_known")),
        sa.CheckConstraint(
            "(mu_min IS NULL AND mu_max IS NULL) OR (mu_min IS NOT NULL AND mu_max IS NOT NULL AND 0 <= "
            "mu_min AND mu_min <= mu_max)",
            name=op.f("ck_linings_mu_is_a_range"),
        ),
        sa.CheckConstraint(
            "(peak_temperature_min_c IS NULL AND peak_temperature_max_c IS NULL) OR "
            "(peak_temperature_min_c IS NOT NULL AND peak_temperature_max_c IS NOT NULL AND 0 <= "
            "peak_temperature_min_c AND peak_temperature_min_c <= peak_temperature_max_c)",
            name=op.f("ck_linings_peak_temperature_is_a_range"),
        ),
        sa.CheckConstraint(
            "(pressure_min_mpa IS NULL AND pressure_max_mpa IS NULL) OR (pressure_min_mpa IS NOT NULL AND"
            " pressure_max_mpa IS NOT NULL AND 0 <= pressure_min_mpa AND pressure_min_mpa <= "
            "pressure_max_mpa)",
            name=op.f("ck_linings_pressure_is_a_range"),
        ),
        sa.CheckConstraint(
            "(speed_min_m_s IS NULL AND speed_max_m_s IS NULL) OR (speed_min_m_s IS NOT NULL AND "
            "speed_max_m_s IS NOT NULL AND 0 <= speed_min_m_s AND speed_min_m_s <= speed_max_m_s)",
            name=op.f("ck_linings_speed_is_a_range"),
        ),
        sa.CheckConstraint(
            "(static_min IS NULL AND static_max IS NULL) OR (static_min IS NOT NULL AND static_max IS NOT"
            " NULL AND 0 <= static_min AND static_min <= static_max)",
            name=op.f("ck_linings_static_is_a_range"),
        ),
        sa.CheckConstraint(
            "(temperature_min_c IS NULL AND temperature_max_c IS NULL) OR (temperature_min_c IS NOT NULL "
            "AND temperature_max_c IS NOT NULL AND 0 <= temperature_min_c AND temperature_min_c <= "
            "temperature_max_c)",
            name=op.f("ck_linings_temperature_is_a_range"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_linings_origin_source")
        ),
        sa.PrimaryKeyConstraint(
            "origin", "name", "condition", "counterface", "source", name=op.f("pk_linings")
        ),
    )
    op.create_table(
        "materials",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("parent", sa.Text(), nullable=True),
        sa.Column("aliases", sa.Text(), nullable=False),
        sa.Column("generic", sa.Boolean(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["origin", "parent"],
            ["materials.origin", "materials.name"],
            name=op.f("fk_materials_origin_parent"),
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_materials_origin_source")
        ),
        sa.PrimaryKeyConstraint("origin", "name", name=op.f("pk_materials")),
    )
    op.create_index(op.f("ix_materials_origin_parent"), "materials", ["origin", "parent"], unique=False)
    op.create_index(op.f("ix_materials_origin_source"), "materials", ["origin", "source"], unique=False)
    op.create_table(
        "metric_tolerances",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("diameter_over_um", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("diameter_up_to_um", sa.Integer(), nullable=False),
        sa.Column("pitch_um", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("allowance_um", sa.Integer(), nullable=False),
        sa.Column("screw_major_um", sa.Integer(), nullable=False),
        sa.Column("screw_pitch_um", sa.Integer(), nullable=False),
        sa.Column("nut_minor_um", sa.Integer(), nullable=True),
        sa.Column("nut_pitch_um", sa.Integer(), nullable=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "diameter_over_um <= diameter_up_to_um",
            name=op.f("ck_metric_tolerances_diameter_over_um_in_order"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_metric_tolerances_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "diameter_over_um", "pitch_um", name=op.f("pk_metric_tolerances")),
    )
    op.create_table(
        "nut_factors",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("finish", sa.Text(), nullable=False),
        sa.Column("nut_factor", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("nut_factor > 0", name=op.f("ck_nut_factors_figures_are_positive")),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_nut_factors_origin_source")
        ),
        sa.PrimaryKeyConstraint("origin", "finish", name=op.f("pk_nut_factors")),
    )
    op.create_table(
        "pulley_diameters",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("diameter_mm", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("preferred", sa.Boolean(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("diameter_mm > 0", name=op.f("ck_pulley_diameters_figures_are_positive")),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_pulley_diameters_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "diameter_mm", name=op.f("pk_pulley_diameters")),
    )
    op.create_table(
        "threads",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("designation", sa.Text(), nullable=False),
        sa.Column("standard", sa.Text(), nullable=False),
        sa.Column("series", sa.Text(), nullable=False),
        sa.Column("major_diameter_mm", sa.Double(), nullable=False),
        sa.Column("pitch_mm", sa.Double(), nullable=True),
        sa.Column("tpi", sa.Double(), nullable=True),
        sa.Column("usual", sa.Boolean(), nullable=False),
        sa.Column("diameter_choice", sa.Integer(), nullable=True),
        sa.Column("in_iso_262", sa.Boolean(), nullable=False),
        sa.Column("pitch_diameter_mm", sa.Double(), nullable=True),
        sa.Column("minor_diameter_mm", sa.Double(), nullable=True),
        sa.Column("nut_minor_diameter_mm", sa.Double(), nullable=True),
        sa.Column("stress_area_mm2", sa.Double(), nullable=True),
        sa.Column("tap_drill_mm", sa.Double(), nullable=True),
        sa.Column("tap_drill_name", sa.Text(), nullable=False),
        sa.Column("metric_tap_drill_mm", sa.Double(), nullable=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "standard IN ('metric', 'unified', 'acme', 'stub-acme', 'trapezoidal', 'whitworth', 'square')",
            name=op.f("ck_threads_standard_is_known"),
        ),
        sa.CheckConstraint("(pitch_mm IS NULL) <> (tpi IS NULL)", name=op.f("ck_threads_has_pitch_or_tpi")),
        sa.CheckConstraint(
            "major_diameter_mm > 0 AND pitch_mm > 0 AND tpi > 0 AND minor_diameter_mm > 0 AND "
            "stress_area_mm2 > 0",
            name=op.f("ck_threads_figures_are_positive"),
        ),
        sa.CheckConstraint(
            "minor_diameter_mm <= pitch_diameter_mm", name=op.f("ck_threads_minor_diameter_mm_in_order")
        ),
        sa.CheckConstraint(
            "pitch_diameter_mm <= major_diameter_mm", name=op.f("ck_threads_pitch_diameter_mm_in_order")
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_threads_origin_source")
        ),
        sa.PrimaryKeyConstraint("origin", "designation", name=op.f("pk_threads")),
    )
    op.create_table(
        "belt_length_factors",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("maker", sa.Text(), nullable=False),
        sa.Column("section", sa.Text(), nullable=False),
        sa.Column("length_mm", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("factor", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint("factor > 0", name=op.f("ck_belt_length_factors_figures_are_positive")),
        sa.ForeignKeyConstraint(
            ["origin", "section"],
            ["belt_sections.origin", "belt_sections.name"],
            name=op.f("fk_belt_length_factors_origin_section"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_belt_length_factors_origin_source"),
        ),
        sa.PrimaryKeyConstraint(
            "origin", "maker", "section", "length_mm", name=op.f("pk_belt_length_factors")
        ),
    )
    op.create_table(
        "belt_ratings",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("maker", sa.Text(), nullable=False),
        sa.Column("section", sa.Text(), nullable=False),
        sa.Column("c1", sa.Double(), nullable=False),
        sa.Column("c2", sa.Double(), nullable=False),
        sa.Column("c3", sa.Double(), nullable=False),
        sa.Column("c4", sa.Double(), nullable=False),
        sa.Column("reference_length_mm", sa.Double(), nullable=False),
        sa.Column("diameter_min_mm", sa.Double(), nullable=False),
        sa.Column("diameter_max_mm", sa.Double(), nullable=False),
        sa.Column("speed_min_rpm", sa.Double(), nullable=False),
        sa.Column("speed_max_rpm", sa.Double(), nullable=False),
        sa.Column("max_belt_speed_m_s", sa.Double(), nullable=False),
        sa.Column("points_fitted", sa.Integer(), nullable=False),
        sa.Column("max_error_percent", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "(diameter_min_mm IS NULL AND diameter_max_mm IS NULL) OR (diameter_min_mm IS NOT NULL AND "
            "diameter_max_mm IS NOT NULL AND 0 <= diameter_min_mm AND diameter_min_mm <= diameter_max_mm)",
            name=op.f("ck_belt_ratings_diameter_is_a_range"),
        ),
        sa.CheckConstraint(
            "(speed_min_rpm IS NULL AND speed_max_rpm IS NULL) OR (speed_min_rpm IS NOT NULL AND "
            "speed_max_rpm IS NOT NULL AND 0 <= speed_min_rpm AND speed_min_rpm <= speed_max_rpm)",
            name=op.f("ck_belt_ratings_speed_is_a_range"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "section"],
            ["belt_sections.origin", "belt_sections.name"],
            name=op.f("fk_belt_ratings_origin_section"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_belt_ratings_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "maker", "section", name=op.f("pk_belt_ratings")),
    )
    op.create_table(
        "belt_section_variants",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("section", sa.Text(), nullable=False),
        sa.Column("top_width_mm", sa.Double(), nullable=True),
        sa.Column("height_mm", sa.Double(), nullable=True),
        sa.Column("datum_width_mm", sa.Double(), nullable=True),
        sa.Column("bottom_width_mm", sa.Double(), nullable=True),
        sa.Column("belt_angle_deg", sa.Double(), nullable=True),
        sa.Column("mass_per_length_kg_m", sa.Double(), nullable=True),
        sa.Column("min_pulley_diameter_mm", sa.Double(), nullable=True),
        sa.Column("datum_minus_inside_mm", sa.Double(), nullable=True),
        sa.Column("outside_minus_datum_mm", sa.Double(), nullable=True),
        sa.Column("outside_minus_inside_mm", sa.Double(), nullable=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["origin", "section"],
            ["belt_sections.origin", "belt_sections.name"],
            name=op.f("fk_belt_section_variants_origin_section"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_belt_section_variants_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "section", "source", name=op.f("pk_belt_section_variants")),
    )
    op.create_table(
        "belts",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("designation", sa.Text(), nullable=False),
        sa.Column("section", sa.Text(), nullable=False),
        sa.Column("inside_length_mm", sa.Double(), nullable=True),
        sa.Column("datum_length_mm", sa.Double(), nullable=True),
        sa.Column("outside_length_mm", sa.Double(), nullable=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "datum_length_mm <= outside_length_mm", name=op.f("ck_belts_datum_length_mm_in_order")
        ),
        sa.CheckConstraint(
            "inside_length_mm <= datum_length_mm", name=op.f("ck_belts_inside_length_mm_in_order")
        ),
        sa.CheckConstraint(
            "inside_length_mm IS NOT NULL OR datum_length_mm IS NOT NULL OR outside_length_mm IS NOT NULL",
            name=op.f("ck_belts_has_a_figure"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "section"],
            ["belt_sections.origin", "belt_sections.name"],
            name=op.f("fk_belts_origin_section"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_belts_origin_source")
        ),
        sa.PrimaryKeyConstraint("origin", "designation", name=op.f("pk_belts")),
    )
    op.create_table(
        "friction",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("material_a", sa.Text(), nullable=False),
        sa.Column("material_b", sa.Text(), nullable=False),
        sa.Column("condition", sa.Text(), nullable=False),
        sa.Column("application", sa.Text(), nullable=False),
        sa.Column("surface", sa.Text(), nullable=False),
        sa.Column("static_min", sa.Double(), nullable=True),
        sa.Column("static_max", sa.Double(), nullable=True),
        sa.Column("kinetic_min", sa.Double(), nullable=True),
        sa.Column("kinetic_max", sa.Double(), nullable=True),
        sa.Column("unspecified_min", sa.Double(), nullable=True),
        sa.Column("unspecified_max", sa.Double(), nullable=True),
        sa.Column("preferred", sa.Boolean(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "application IN ('general', 'thread', 'collar', 'bolt', 'belt', 'lining')",
            name=op.f("ck_friction_application_is_known"),
        ),
        sa.CheckConstraint(
            "condition IN ('dry', 'lubricated', 'wet', 'icy', 'vacuum', 'unstated')",
            name=op.f("ck_friction_condition_is_known"),
        ),
        sa.CheckConstraint(
            "(kinetic_min IS NULL AND kinetic_max IS NULL) OR (kinetic_min IS NOT NULL AND kinetic_max IS"
            " NOT NULL AND 0 <= kinetic_min AND kinetic_min <= kinetic_max)",
            name=op.f("ck_friction_kinetic_is_a_range"),
        ),
        sa.CheckConstraint(
            "(static_min IS NULL AND static_max IS NULL) OR (static_min IS NOT NULL AND static_max IS NOT"
            " NULL AND 0 <= static_min AND static_min <= static_max)",
            name=op.f("ck_friction_static_is_a_range"),
        ),
        sa.CheckConstraint(
            "(unspecified_min IS NULL AND unspecified_max IS NULL) OR (unspecified_min IS NOT NULL AND "
            "unspecified_max IS NOT NULL AND 0 <= unspecified_min AND unspecified_min <= unspecified_max)",
            name=op.f("ck_friction_unspecified_is_a_range"),
        ),
        sa.CheckConstraint(
            "static_min IS NOT NULL OR kinetic_min IS NOT NULL OR unspecified_min IS NOT NULL",
            name=op.f("ck_friction_has_a_figure"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "material_a"],
            ["materials.origin", "materials.name"],
            name=op.f("fk_friction_origin_material_a"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "material_b"],
            ["materials.origin", "materials.name"],
            name=op.f("fk_friction_origin_material_b"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_friction_origin_source")
        ),
        sa.PrimaryKeyConstraint(
            "origin",
            "material_a",
            "material_b",
            "condition",
            "application",
            "surface",
            "source",
            name=op.f("pk_friction"),
        ),
    )
    op.create_index(op.f("ix_friction_origin_material_b"), "friction", ["origin", "material_b"], unique=False)
    op.create_index(op.f("ix_friction_origin_source"), "friction", ["origin", "source"], unique=False)
    op.create_table(
        "groove_angles",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("section", sa.Text(), nullable=False),
        sa.Column("standard", sa.Text(), nullable=False),
        sa.Column("angle_deg", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("basis", sa.Text(), nullable=False),
        sa.Column("diameter_min_mm", sa.Double(), nullable=True),
        sa.Column("diameter_max_mm", sa.Double(), nullable=True),
        sa.Column("preferred", sa.Boolean(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "basis IN ('inside', 'datum', 'outside')", name=op.f("ck_groove_angles_basis_is_known")
        ),
        sa.CheckConstraint(
            "diameter_min_mm <= diameter_max_mm", name=op.f("ck_groove_angles_diameter_min_mm_in_order")
        ),
        sa.ForeignKeyConstraint(
            ["origin", "section"],
            ["belt_sections.origin", "belt_sections.name"],
            name=op.f("fk_groove_angles_origin_section"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_groove_angles_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "section", "standard", "angle_deg", name=op.f("pk_groove_angles")),
    )
    op.create_table(
        "rolling",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("wheel", sa.Text(), nullable=False),
        sa.Column("track", sa.Text(), nullable=False),
        sa.Column("surface", sa.Text(), nullable=False),
        sa.Column("coefficient_min", sa.Double(), nullable=True),
        sa.Column("coefficient_max", sa.Double(), nullable=True),
        sa.Column("lever_arm_min_mm", sa.Double(), nullable=True),
        sa.Column("lever_arm_max_mm", sa.Double(), nullable=True),
        sa.Column("preferred", sa.Boolean(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "(coefficient_min IS NULL AND coefficient_max IS NULL) OR (coefficient_min IS NOT NULL AND "
            "coefficient_max IS NOT NULL AND 0 <= coefficient_min AND coefficient_min <= coefficient_max)",
            name=op.f("ck_rolling_coefficient_is_a_range"),
        ),
        sa.CheckConstraint(
            "(lever_arm_min_mm IS NULL AND lever_arm_max_mm IS NULL) OR (lever_arm_min_mm IS NOT NULL AND"
            " lever_arm_max_mm IS NOT NULL AND 0 <= lever_arm_min_mm AND lever_arm_min_mm <= "
            "lever_arm_max_mm)",
            name=op.f("ck_rolling_lever_arm_is_a_range"),
        ),
        sa.CheckConstraint(
            "coefficient_min IS NOT NULL OR lever_arm_min_mm IS NOT NULL",
            name=op.f("ck_rolling_has_a_figure"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"], ["sources.origin", "sources.key"], name=op.f("fk_rolling_origin_source")
        ),
        sa.ForeignKeyConstraint(
            ["origin", "track"], ["materials.origin", "materials.name"], name=op.f("fk_rolling_origin_track")
        ),
        sa.ForeignKeyConstraint(
            ["origin", "wheel"], ["materials.origin", "materials.name"], name=op.f("fk_rolling_origin_wheel")
        ),
        sa.PrimaryKeyConstraint("origin", "wheel", "track", "surface", "source", name=op.f("pk_rolling")),
    )
    op.create_table(
        "thread_pressures",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("screw", sa.Text(), nullable=False),
        sa.Column("nut", sa.Text(), nullable=False),
        sa.Column("duty", sa.Text(), nullable=False),
        sa.Column("speed_min_m_s", sa.Double(), nullable=True),
        sa.Column("speed_max_m_s", sa.Double(), nullable=True),
        sa.Column("pressure_min_mpa", sa.Double(), nullable=False),
        sa.Column("pressure_max_mpa", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "(pressure_min_mpa IS NULL AND pressure_max_mpa IS NULL) OR (pressure_min_mpa IS NOT NULL AND"
            " pressure_max_mpa IS NOT NULL AND 0 <= pressure_min_mpa AND pressure_min_mpa <= "
            "pressure_max_mpa)",
            name=op.f("ck_thread_pressures_pressure_is_a_range"),
        ),
        sa.CheckConstraint(
            "speed_min_m_s <= speed_max_m_s", name=op.f("ck_thread_pressures_speed_min_m_s_in_order")
        ),
        sa.ForeignKeyConstraint(
            ["origin", "nut"],
            ["materials.origin", "materials.name"],
            name=op.f("fk_thread_pressures_origin_nut"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "screw"],
            ["materials.origin", "materials.name"],
            name=op.f("fk_thread_pressures_origin_screw"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_thread_pressures_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "screw", "nut", "duty", name=op.f("pk_thread_pressures")),
    )
    op.create_table(
        "unified_limits",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("designation", sa.Text(), nullable=False),
        sa.Column("screw_major_min_in", sa.Double(), nullable=False),
        sa.Column("screw_major_max_in", sa.Double(), nullable=False),
        sa.Column("screw_pitch_min_in", sa.Double(), nullable=False),
        sa.Column("screw_pitch_max_in", sa.Double(), nullable=False),
        sa.Column("nut_minor_min_in", sa.Double(), nullable=False),
        sa.Column("nut_minor_max_in", sa.Double(), nullable=False),
        sa.Column("nut_pitch_min_in", sa.Double(), nullable=False),
        sa.Column("nut_pitch_max_in", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "(nut_minor_min_in IS NULL AND nut_minor_max_in IS NULL) OR (nut_minor_min_in IS NOT NULL AND"
            " nut_minor_max_in IS NOT NULL AND 0 <= nut_minor_min_in AND nut_minor_min_in <= "
            "nut_minor_max_in)",
            name=op.f("ck_unified_limits_nut_minor_is_a_range"),
        ),
        sa.CheckConstraint(
            "(nut_pitch_min_in IS NULL AND nut_pitch_max_in IS NULL) OR (nut_pitch_min_in IS NOT NULL AND"
            " nut_pitch_max_in IS NOT NULL AND 0 <= nut_pitch_min_in AND nut_pitch_min_in <= "
            "nut_pitch_max_in)",
            name=op.f("ck_unified_limits_nut_pitch_is_a_range"),
        ),
        sa.CheckConstraint(
            "(screw_major_min_in IS NULL AND screw_major_max_in IS NULL) OR (screw_major_min_in IS NOT "
            "NULL AND screw_major_max_in IS NOT NULL AND 0 <= screw_major_min_in AND screw_major_min_in "
            "<= screw_major_max_in)",
            name=op.f("ck_unified_limits_screw_major_is_a_range"),
        ),
        sa.CheckConstraint(
            "(screw_pitch_min_in IS NULL AND screw_pitch_max_in IS NULL) OR (screw_pitch_min_in IS NOT "
            "NULL AND screw_pitch_max_in IS NOT NULL AND 0 <= screw_pitch_min_in AND screw_pitch_min_in "
            "<= screw_pitch_max_in)",
            name=op.f("ck_unified_limits_screw_pitch_is_a_range"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "designation"],
            ["threads.origin", "threads.designation"],
            name=op.f("fk_unified_limits_origin_designation"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_unified_limits_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "designation", name=op.f("pk_unified_limits")),
    )
    op.create_table(
        "belt_ratio_addons",
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("maker", sa.Text(), nullable=False),
        sa.Column("section", sa.Text(), nullable=False),
        sa.Column("speed_rpm", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("from_1_01_kw", sa.Double(), nullable=False),
        sa.Column("from_1_06_kw", sa.Double(), nullable=False),
        sa.Column("from_1_27_kw", sa.Double(), nullable=False),
        sa.Column("over_1_57_kw", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("other_sources", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["origin", "maker", "section"],
            ["belt_ratings.origin", "belt_ratings.maker", "belt_ratings.section"],
            name=op.f("fk_belt_ratio_addons_origin_maker_section"),
        ),
        sa.ForeignKeyConstraint(
            ["origin", "source"],
            ["sources.origin", "sources.key"],
            name=op.f("fk_belt_ratio_addons_origin_source"),
        ),
        sa.PrimaryKeyConstraint("origin", "maker", "section", "speed_rpm", name=op.f("pk_belt_ratio_addons")),
    )


def downgrade() -> None:
    op.drop_table("belt_ratio_addons")
    op.drop_table("unified_limits")
    op.drop_table("thread_pressures")
    op.drop_table("rolling")
    op.drop_table("groove_angles")
    op.drop_index(op.f("ix_friction_origin_source"), table_name="friction")
    op.drop_index(op.f("ix_friction_origin_material_b"), table_name="friction")
    op.drop_table("friction")
    op.drop_table("belts")
    op.drop_table("belt_section_variants")
    op.drop_table("belt_ratings")
    op.drop_table("belt_length_factors")
    op.drop_table("threads")
    op.drop_table("pulley_diameters")
    op.drop_table("nut_factors")
    op.drop_table("metric_tolerances")
    op.drop_index(op.f("ix_materials_origin_source"), table_name="materials")
    op.drop_index(op.f("ix_materials_origin_parent"), table_name="materials")
    op.drop_table("materials")
    op.drop_table("linings")
    op.drop_table("hex_heads")
    op.drop_table("clearance_holes")
    op.drop_table("bolt_grades")
    op.drop_table("bolt_friction_classes")
    op.drop_table("belt_sections")
    op.drop_table("belt_arc_factors")
    op.drop_table("sources")
    op.drop_table("imports")
    op.drop_table("dataset")
