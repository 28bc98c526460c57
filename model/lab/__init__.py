"""The one interface behind which all lab models sit.

A caller needs `registry.models()` or `registry.find(name)`, then `LabModel.about` and `LabModel.run(values)`.
Both give plain dataclasses without NaN or infinity, which `plain.plain` turns into dicts and lists.

To add a model, give its package under `model/` a module `lab` with a tuple `MODELS` of `LabModel`.
"""
