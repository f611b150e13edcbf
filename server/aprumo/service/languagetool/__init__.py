"""LanguageTool's HTTP protocol, which editors and browser add-ons already speak."""

from aprumo.service.languagetool.about import info, languages, max_text_length
from aprumo.service.languagetool.matches import check

__all__ = ["check", "info", "languages", "max_text_length"]
