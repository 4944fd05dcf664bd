# A workspace of its own, because these peers take several hundred megabytes.
packages: []
