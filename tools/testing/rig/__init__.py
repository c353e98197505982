# SPDX-License-Identifier: GPL-2.0-only
"""The emulated board, and everything it is built from."""
