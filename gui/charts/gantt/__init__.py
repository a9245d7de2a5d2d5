"""The Gantt chart: its geometry, its painting, and pointing and dragging in it."""
