"""The certificate authority that phones are asked to trust, and the server certificates that it signs."""

import os
import secrets
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from ipaddress import ip_address
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from config.lan.addresses import DOMAINS, NETWORKS
from config.lan.errors import LanError

AUTHORITY_LIFE = timedelta(days=3650)
# Phones refuse a long-lived server certificate; under 398 days in all satisfies the strictest rule.
SERVER_LIFE = timedelta(days=365)
RENEW_WITHIN = timedelta(days=30)
# A phone whose clock is behind must not find the certificate "not yet valid".
BACKDATE = timedelta(days=30)


@dataclass(frozen=True)
class Identity:
    key: ec.EllipticCurvePrivateKey
    certificate: x509.Certificate

    @classmethod
    def read(cls, path: Path) -> "Identity":
        pem = path.read_bytes()
        key = serialization.load_pem_private_key(pem, password=None)
        certificate = x509.load_pem_x509_certificate(pem)
        if not isinstance(key, ec.EllipticCurvePrivateKey) or key.public_key() != certificate.public_key():
            raise ValueError("The key does not belong to the certificate.")
        return cls(key, certificate)

    def write(self, path: Path) -> None:
        """Key and certificate share one file, replaced whole, so a power cut cannot part them."""
        key = self.key.private_bytes(
            serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        descriptor, draft = tempfile.mkstemp(dir=path.parent)  # Made with mode 0600.
        with os.fdopen(descriptor, "wb") as file:
            file.write(key + self.certificate.public_bytes(serialization.Encoding.PEM))
            file.flush()
            os.fsync(descriptor)
        os.replace(draft, path)

    def lasts(self, now: datetime) -> bool:
        certificate = self.certificate
        return certificate.not_valid_before_utc <= now < certificate.not_valid_after_utc - RENEW_WITHIN

    @property
    def name(self) -> str:
        return str(self.certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)[0].value)

    @property
    def fingerprint(self) -> str:
        return self.certificate.fingerprint(hashes.SHA256()).hex(" ").upper()


def keep_authority(path: Path, now: datetime) -> Identity:
    """The authority stored at `path`, made on first use.

    A new one must be installed on every phone again, so it is never replaced unasked.
    """
    remedy = f"delete {path} to make a new one, which each phone must then be told to trust."
    if not path.exists():
        _new_authority(now).write(path)
    try:
        authority = Identity.read(path)
    except (ValueError, TypeError) as error:
        raise LanError(f"The certificate authority is damaged. Restore it, or {remedy}") from error
    start, end = authority.certificate.not_valid_before_utc, authority.certificate.not_valid_after_utc
    if not start <= now < end:
        raise LanError(
            f"The certificate authority is valid from {start:%Y-%m-%d} to {end:%Y-%m-%d}, and this "
            f"computer's date is {now:%Y-%m-%d}. Correct the date, or {remedy}"
        )
    return authority


def keep_server_certificate(path: Path, authority: Identity, names: Iterable[str], now: datetime) -> Identity:
    """The server's certificate at `path`, reissued unless it names exactly `names` and has time left."""
    wanted = [_general_name(name) for name in names]
    try:
        server = Identity.read(path)
        named = server.certificate.extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    except (FileNotFoundError, ValueError, TypeError, x509.ExtensionNotFound):
        pass
    else:
        ours = server.certificate.issuer == authority.certificate.subject
        if ours and set(named) == set(wanted) and server.lasts(now):
            return server
    server = _new_server(authority, wanted, now)
    server.write(path)
    return server


def _new_authority(now: datetime) -> Identity:
    key = ec.generate_private_key(ec.SECP256R1())
    # The suffix tells two laptops' authorities apart in a phone's settings.
    subject = _subject(f"IOER local network {secrets.token_hex(3).upper()}")
    permitted = [*map(x509.DNSName, DOMAINS), *map(x509.IPAddress, NETWORKS)]
    certificate = (
        _draft(subject, key, now, AUTHORITY_LIFE, is_authority=True)
        .issuer_name(subject)
        .add_extension(x509.NameConstraints(permitted, None), critical=True)
        .sign(key, hashes.SHA256())
    )
    return Identity(key, certificate)


def _new_server(authority: Identity, names: list[x509.GeneralName], now: datetime) -> Identity:
    key = ec.generate_private_key(ec.SECP256R1())
    signer = x509.AuthorityKeyIdentifier.from_issuer_public_key(authority.key.public_key())
    certificate = (
        _draft(_subject("IOER server"), key, now, SERVER_LIFE, is_authority=False)
        .issuer_name(authority.certificate.subject)
        .add_extension(x509.SubjectAlternativeName(names), critical=False)
        .add_extension(signer, critical=False)
        .sign(authority.key, hashes.SHA256())
    )
    return Identity(key, certificate)


def _draft(
    subject: x509.Name, key: ec.EllipticCurvePrivateKey, now: datetime, life: timedelta, *, is_authority: bool
) -> x509.CertificateBuilder:
    usage = x509.KeyUsage(
        digital_signature=not is_authority,
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - BACKDATE)
        .not_valid_after(now + life)
        .add_extension(x509.BasicConstraints(is_authority, 0 if is_authority else None), critical=True)
        .add_extension(usage, critical=True)
        # On the authority as well, so that it vouches for neither mail nor programs.
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _subject(common_name: str) -> x509.Name:
    # Android lists a certificate under its organisation, iOS under its common name.
    return x509.Name(
        [
            x509.NameAttribute(NameOID.ORGANIZATION_NAME, "IOER"),
            x509.NameAttribute(NameOID.COMMON_NAME, common_name),
        ]
    )


def _general_name(name: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ip_address(name))
    except ValueError:
        return x509.DNSName(name)
