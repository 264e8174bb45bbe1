"""The document is valid and whole, and no generated request gets a 5xx or a reply outside it."""

import os
import re

import pytest
import schemathesis
from hypothesis import HealthCheck, given, settings
from openapi_spec_validator import validate
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from handbook.calculators.registry import CALCULATORS
from tests.calculators.samples import all_samples

CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]


@pytest.fixture(scope="module")
def api(client):
    return schemathesis.openapi.from_wsgi("/openapi.json", client.application)


def test_the_document_is_valid_and_names_every_route(client):
    document = client.get("/openapi.json").json
    validate(document)
    assert document["openapi"] == "3.1.0"
    documented = {re.sub(r"{\w+}", "*", path) for path in document["paths"]}
    rules = (
        rule.rule for rule in client.application.url_map.iter_rules() if rule.endpoint.startswith("api.")
    )
    assert {re.sub(r"<[\w:]+>", "*", rule) for rule in rules if "openapi" not in rule} <= documented
    assert {f"/api/v1/calculators/{name}" for name in CALCULATORS} <= documented


def test_good_answers_keep_to_the_document(api):
    for name, inputs in all_samples():
        case = api[f"/api/v1/calculators/{name}"]["POST"].Case(body={**inputs, "explain": True})
        assert case.call_and_validate(checks=CHECKS).status_code == 200


@pytest.mark.parametrize("mode", schemathesis.GenerationMode)
def test_generated_requests(api, mode):
    for found in api.get_all_operations():
        operation = found.ok()
        if mode.value == "positive" or operation.body or operation.query:
            try_out(operation.as_strategy(generation_mode=mode))


def try_out(cases):
    @settings(
        max_examples=int(os.environ.get("HANDBOOK_FUZZ_EXAMPLES", "8")),
        suppress_health_check=list(HealthCheck),
    )
    @given(cases)
    def call(case):
        case.call_and_validate(checks=CHECKS)

    call()
