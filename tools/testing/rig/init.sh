#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The emulated board's init. It defines the commands that a scenario uses, and
# then runs the scenario. All output goes through the kernel log, so that it is
# in order with the pin edges.

/bin/busybox --install -s /bin
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev
mount -t debugfs debugfs /sys/kernel/debug

# Only kernels that lack clk-pwm have this module.
modprobe -q plain-pwm 2>/dev/null

# mark TEXT: log a moment that the test can look up.
mark() {
	echo "@$*" >/dev/kmsg
}

# show NAME COMMAND...: log the command's output and exit status.
show() {
	local name="$1" status line
	shift
	"$@" >"/tmp/$name.out" 2>&1
	status=$?
	while read -r line; do
		mark "$name $line"
	done <"/tmp/$name.out"
	mark "$name.status $status"
}

# Load the panel's driver by its alias, as udev would. Then give the display
# controller, whose probe was deferred, time to bind.
load() {
	modprobe "$(cat /sys/devices/platform/panel0/modalias)"
	sleep 0.1
}

# on [MODE]: start modetest, which sets the mode and keeps it until "off".
on() {
	local mode="${1:-#0}"
	[ -p /tmp/keys ] || mkfifo /tmp/keys
	modetest -M arcpgu -F plain -d -s "LVDS-1:$mode" </tmp/keys >/tmp/client 2>&1 &
	client=$!
	exec 3>/tmp/keys
	sleep 2
}

off() {
	exec 3>&-
	wait "$client"
	# On Linux 5, arcpgu goes on running without a client.
	case $(uname -r) in 5.*) dpms 3 ;; esac
}

cycle() {
	on "$@"
	off
}

# dpms 0 or dpms 3: switch the display on or off. This also sets $connector,
# which stays valid for as long as the display controller is bound.
dpms() {
	: "${connector:=$(modetest -M arcpgu -c | awk '/LVDS-1/ { print $1 }')}"
	modetest -M arcpgu -w "$connector:DPMS:$1" 3>&-
}

# Suspend the system for one to two seconds.
system_sleep() {
	echo +2 >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state || mark sleep failed
}

unbind_controller() {
	echo 5f000000.display >/sys/bus/platform/devices/5f000000.display/driver/unbind
	connector=
}

# Close the DRM device first. Older kernels free the encoder's bridge here, and
# use it again when the DRM device is released.
unbind_encoder() {
	echo encoder0 >/sys/bus/platform/drivers/lvds-codec/unbind
}

# Unbind both devices that hold the panel.
unbind_display() {
	unbind_controller
	unbind_encoder
}

bind_display() {
	echo encoder0 >/sys/bus/platform/drivers_probe
	echo 5f000000.display >/sys/bus/platform/drivers_probe
}

# Wait while the test reads the frame from RAM. Minutes of virtual
# time may pass, so nothing that matters may be on a timer meanwhile.
snapshot() {
	mark snapshot
	read -r _ </dev/console
}

# pattern PICTURE: show it, take a snapshot, and press Enter.
pattern() {
	{
		sleep 2
		snapshot
		echo
	} | show "$1" lvds-panel pattern "$1"
}

# finish [reboot]: end the scenario.
finish() {
	mark "done"
	"${1:-poweroff}" -f
}

# shellcheck source=/dev/null
. /scenario
finish poweroff
