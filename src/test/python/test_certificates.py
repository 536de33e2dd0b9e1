"""The kernel's downloads, as those of %maven, trust what the build trusts."""

import os
from pathlib import Path
from subprocess import run

import pytest

from live_kernel import LiveKernel

SYSTEM_STORES = [Path("/etc/ssl/certs/java/cacerts"), Path("/etc/pki/java/cacerts")]
# Whom Java's HTTPS connections accept as the issuer of a certificate.
ISSUERS = """
var factory = javax.net.ssl.TrustManagerFactory.getInstance("PKIX");
factory.init((java.security.KeyStore) null);
Stream.of(((javax.net.ssl.X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers())
    .map(issuer -> issuer.getSubjectX500Principal().getName()).toList()
"""


def test_the_kernel_trusts_the_systems_store():
    store = next((store for store in SYSTEM_STORES if store.exists()), None)
    if not store:
        pytest.skip("this system has no store of Java certificates")
    with LiveKernel(env=os.environ | {"MAVEN_OPTS": ""}) as kernel:
        assert kernel.run('System.getProperty("javax.net.ssl.trustStore")').text == str(store)


def test_the_last_store_in_maven_opts_wins(tmp_path):
    store, keytool = tmp_path / "store.p12", Path(os.environ["JAVA_HOME"], "bin", "keytool")
    arguments = ["-genkeypair", "-keyalg", "EC", "-dname", "CN=Campus", "-storepass", "example"]
    run([keytool, *arguments, "-keystore", store], check=True, capture_output=True)
    setting = "-Djavax.net.ssl.trustStore"
    options = f"{setting}=first -Xmx1g {setting}={store} {setting}Password=example"
    with LiveKernel(env=os.environ | {"MAVEN_OPTS": options}) as kernel:
        assert kernel.run(ISSUERS).text == "[CN=Campus]"
