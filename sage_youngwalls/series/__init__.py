"""The series that count walls."""
