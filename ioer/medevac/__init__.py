"""A medevac from consultation to hospital, after Integrated Offshore Emergency Response, chapter 12."""
