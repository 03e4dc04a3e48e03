#!/usr/bin/env bash
# run_in_kernel.sh PROGRAM CACHE: runs a GoogleTest program under Debian's kernel in QEMU, with no network.
# The kernel is fetched once into the folder CACHE. What is missing makes it skip (77), or fail under CI=true.
set -euo pipefail
program=$1
cache=$2

cannot_run() {
  echo "Cannot run the kernel tests: $1" >&2
  if [[ ${CI:-} == true ]]; then exit 1; fi
  exit 77
}

[[ $(uname -m) == x86_64 ]] || cannot_run "they need an x86-64 machine."
for tool in qemu-system-x86_64 busybox cpio apt-get; do
  command -v "$tool" >/dev/null || cannot_run "$tool is missing. Install qemu-system-x86, busybox-static and cpio."
done

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fetch_kernel() {
  local package
  package=$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ { print $2; exit }')
  [[ -n $package ]] && (cd "$scratch" && apt-get -qq -o APT::Sandbox::User="$(id -un)" download "$package") || return 1
  dpkg-deb --fsys-tarfile "$scratch"/*.deb |
    tar -x -C "$scratch" --wildcards --transform 's|.*/||' '*/boot/vmlinuz-*' '*/evdev.ko*' '*/uinput.ko*' || return 1
  find "$scratch" -name '*.ko.xz' -exec unxz {} +
  mv "$scratch"/*.ko "$cache" && mv "$scratch"/vmlinuz-* "$cache/vmlinuz"
}

mkdir -p "$cache"
{
  flock 9
  [[ -f $cache/vmlinuz ]] || fetch_kernel || cannot_run "apt could not fetch linux-image-amd64. Run apt-get update."
} 9>"$cache/lock"

root=$scratch/root
mkdir -p "$root"/{bin,dev,proc,sys,tmp}
cp "$cache"/*.ko "$root"
cp "$program" "$root/bin/tests"
cp "$(command -v busybox)" "$root/bin/busybox"
{ ldd "$root"/bin/* 2>/dev/null || true; } | grep -o '/[^ ]* (' | tr -d ' (' | sort -u | xargs cp -L --parents -t "$root"
cat >"$root/init" <<'INIT'
#!/bin/busybox sh
/bin/busybox --install -s /bin
mount -t devtmpfs dev /dev && mount -t proc proc /proc && mount -t sysfs sys /sys &&
  insmod /evdev.ko && insmod /uinput.ko && uname -sr && /bin/tests --gtest_color=no
echo "exit status $?"
poweroff -f
INIT
chmod 755 "$root" "$root/init"
(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$scratch/initramfs"

timeout 600 qemu-system-x86_64 -accel tcg -m 512 -nic none -display none -serial stdio -monitor none -no-reboot \
  -kernel "$cache/vmlinuz" -initrd "$scratch/initramfs" \
  -append 'console=ttyS0 quiet panic=-1 no_timer_check mitigations=off cryptomgr.notests' </dev/null |
  tr -d '\r' | tee "$scratch/log"

grep -q '^exit status 0$' "$scratch/log"
grep -q '^\[  PASSED  \] [1-9]' "$scratch/log"
if grep -q '^\[  SKIPPED \]' "$scratch/log"; then exit 1; fi
