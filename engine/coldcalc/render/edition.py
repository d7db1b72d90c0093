"""A job's report at one depth and in one office's style, in each format."""

from dataclasses import replace
from functools import cached_property

from coldcalc.design.package import Package
from coldcalc.frozen import frozen
from coldcalc.render.document import Document, Office
from coldcalc.render.package import Binder, title_of
from coldcalc.render.proof import carried, seal
from coldcalc.render.report import FOOTER


@frozen
class Edition:
    package: Package
    depth: str
    office: Office

    @cached_property
    def binder(self) -> Binder:
        return Binder(self.package, self.depth)

    @cached_property
    def document(self) -> Document:
        return Document(title_of(self.package), self.binder.chapters(), FOOTER, self.office)

    def _carrying(self, office: Office) -> Document:
        record = carried.record_of(self.package, self.depth, office)
        return replace(self.document, attachments=[carried.attachment(record)], seal=seal.BLANK)

    def html(self) -> bytes:
        from coldcalc.render.html import document_page

        guide = {} if self.depth == "summary" else self.binder.guide()
        return seal.sealed(document_page(self._carrying(self.office), guide).encode(errors="replace"))

    def pdf(self, like: str | None = None) -> bytes:
        """`like` is the text of one that was made elsewhere, and perhaps with other fonts."""
        from coldcalc.render.pdf import pdf_bytes

        return seal.sealed(pdf_bytes(self._carrying(replace(self.office, template=None, style=None)), like))

    def xlsx(self) -> bytes:
        from coldcalc.render.workbook import xlsx_bytes

        return xlsx_bytes(title_of(self.package), list(self.package.members.values()), self.office, self.depth)

    @property
    def needs_other_fonts(self) -> bool:
        from coldcalc.render.pdf import needs_other_fonts

        return needs_other_fonts(self.document)
