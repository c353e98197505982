# SPDX-License-Identifier: GPL-2.0-only
"""Boot real boards' device trees under QEMU, with their SoC's own drivers.

QEMU emulates none of these SoCs. Their registers are put into RAM, where
modules/soc-model.c supplies the status bits and interrupts that the drivers
wait for. Read the files in this order:

soc.py      what a model of a SoC consists of
imx.py, ... the models, which models.py lists
wiring.py   which GPIOs and which PWM a tree gives to the panel
graft.py    how a board's tree is made to boot on QEMU's virt machine
machine.py  the boot
console.py  what the boot's log says about pins, registers and clocks
boards.py   the boards for which the project ships an overlay
"""
