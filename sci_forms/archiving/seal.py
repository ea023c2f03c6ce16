"""An archive's seal: one signature of the manifest, and so of every file."""

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from sci_forms.archiving.folder import Folder
from sci_forms.archiving.manifest import MANIFEST, SEAL, digest, read_manifest
from sci_forms.archiving.register import OTHER, REGISTER, Entry
from sci_forms.archiving.words import in_any_language
from sci_forms.base.files import read_file, writing_to
from sci_forms.base.findings import Findings, failure
from sci_forms.base.messages import say

if TYPE_CHECKING:
    from sci_forms.signing.attestation import Attestation
    from sci_forms.signing.detached import DetachedSigner


def earlier_seal_number(name: str) -> int:
    """For the two files of a seal that was set aside; 0 for any other."""
    folder, _, file = name.partition("/")
    found = re.fullmatch(r"(\d{2,6})\.(?:p7s|sha256)", file)
    return int(found[1]) if found and folder in in_any_language("archive.name-seals") else 0


def last_earlier_seal(names: Iterable[str]) -> int:
    return max(map(earlier_seal_number, names), default=0)


class Sealing:
    """What becomes of the seal in one run. It is never lost, nor left over files that it did not sign."""

    def __init__(self, old: Folder, signer: "DetachedSigner | None", force: bool) -> None:
        self.old, self.signer, self.force = old, signer, force
        self.path = old.path / SEAL
        self.was_sealed = old.register.is_sealed or self.path.is_file()
        self.earlier = self._sound_seal() if self.was_sealed else None
        if self.was_sealed and not self.earlier and not force:
            # New checksums under a new seal would vouch for whatever was done to the folder.
            raise failure("archive.seal-broken", old.place(SEAL))

    def _sound_seal(self) -> "Attestation | None":
        from sci_forms.signing.detached import read_detached

        folder = self.old.path
        if not all((folder / name).is_file() for name in (SEAL, MANIFEST, REGISTER)):
            return None
        signed = read_detached(read_file(self.path), read_file(folder / MANIFEST))
        if signed is None or not signed.matches:
            return None
        return signed if read_manifest(folder).get(REGISTER) == digest(read_file(folder / REGISTER)) else None

    @property
    def reusable_holder(self) -> str | None:
        """Whose seal stays in place if no file changes."""
        if self.earlier and (self.signer is None or self.signer.would_add_nothing_to(self.earlier)):
            return self.earlier.holder
        return None

    @property
    def new_holder(self) -> str | None:
        return self.signer.holder if self.signer else None

    def set_aside(self, language: str, findings: Findings) -> list[Entry]:
        """The old seal with the manifest that it signed, as files of the new archive."""
        if not self.was_sealed:
            return []
        if self.signer is None:
            if self.earlier and not self.force:
                raise failure("archive.sealed", self.old.place(""), name=self.earlier.holder)
            findings.add("archive.unsealed", self.old.place(""))
        held = {
            name: read_file(path) for name in (SEAL, MANIFEST) if (path := self.old.path / name).is_file()
        }
        kept = {sha256 for name, sha256 in self.old.digests.items() if earlier_seal_number(name)}
        if SEAL not in held or kept >= set(map(digest, held.values())):  # by a run that was then stopped
            return []
        stem = f"{say('archive.name-seals', language)}/{last_earlier_seal(self.old.digests) + 1:02}"
        names = {SEAL: f"{stem}.p7s", MANIFEST: f"{stem}.sha256"}
        findings.add("archive.seal-kept", self.old.place(names[SEAL]))
        heading = say("archive.seals", language)
        return [Entry(names[name], digest(data), OTHER, heading, data=data) for name, data in held.items()]

    def new_files(self, manifest: bytes) -> dict[str, bytes]:
        return {SEAL: self.signer.sign(manifest)} if self.signer else {}

    def remove_if_not_renewed(self) -> None:
        """Last of all, when its copy is in place."""
        if self.signer is None:
            with writing_to(self.path):
                self.path.unlink(missing_ok=True)
