"""The settings of nbgrader for this folder. See docs/teaching.md."""

c = get_config()  # nbgrader defines it.
c.CourseDirectory.course_id = "queueing"
# A cell is interrupted after so many seconds. The default of 30 is short for a simulation.
c.ExecutePreprocessor.timeout = 120
