"""Pictures as inline SVG: classes only, no ids, all text escaped. `static/pictures.css` styles them."""

from handbook.engine.sweep import chart_choices
from handbook.web.pictures.charts import chart
from handbook.web.pictures.ranges import friction_ranges
from handbook.web.pictures.sketches import sketch
from handbook.web.pictures.threads import thread_profile

__all__ = ["chart", "chart_choices", "friction_ranges", "sketch", "thread_profile"]
