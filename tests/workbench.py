"""The workbench's page, as a user works it."""

from dataclasses import dataclass
from pathlib import Path

import yaml
from playwright.sync_api import Page, expect

LAPTOP = {"width": 1366, "height": 680}
PATIENCE = 150_000  # ms, for a busy machine with a cold cache
expect.set_options(timeout=PATIENCE)


@dataclass
class Workbench:
    page: Page
    folder: Path

    @property
    def verdict(self):
        return self.page.locator("#verdict strong")

    @property
    def report(self):
        return self.page.frame_locator("#report-sheet")

    def field(self, key):
        return self.page.locator(f'#form [name="{key}"]')

    def remark(self, key):
        return self.page.locator(f'[id="field-{key}-said"]')

    def utilisation(self, title):
        row = self.page.locator("#summary tr", has=self.page.get_by_role("button", name=title, exact=True))
        return row.locator(".number")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def answer(self, button, *answers):
        """Presses a button that asks questions."""
        left = list(answers)

        def reply(dialog):
            dialog.accept(left.pop(0))

        self.page.on("dialog", reply)
        self.press(button)
        self.page.remove_listener("dialog", reply)
        assert not left

    def drop(self, files):
        """`files` are texts by their names."""
        carried = """files => {
            const made = new DataTransfer();
            for (const [name, text] of Object.entries(files)) made.items.add(new File([text], name));
            return made;
        }"""
        self.page.dispatch_event("main", "drop", {"dataTransfer": self.page.evaluate_handle(carried, files)})

    def saved(self):
        return yaml.safe_load(self.download("Save job").read_text(encoding="utf-8"))

    def go_to(self, screen):
        self.page.get_by_role("link", name=screen, exact=True).click()

    def pick(self, button, search):
        self.press(button)
        self.page.locator("#picker-search").fill(search)
        self.page.keyboard.press("Enter")

    def choose(self, button, files):
        """`files` are texts by their names."""
        for name, text in files.items():
            (self.folder / name).write_text(text, encoding="utf-8")
        with self.page.expect_file_chooser() as chooser:
            self.press(button)
        chooser.value.set_files([self.folder / name for name in files])

    def open(self, text, name="job.yaml"):
        self.choose("Open job", {name: text})
        expect(self.page.locator("#job-name")).to_have_text(name)
        expect(self.verdict).to_be_visible()

    def download(self, button):
        with self.page.expect_download() as download:
            self.press(button)
        path = self.folder / "downloads" / download.value.suggested_filename
        download.value.save_as(path)
        return path
