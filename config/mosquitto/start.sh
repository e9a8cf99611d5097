#!/bin/sh
# Runs Mosquitto with the config beside this script. The feed's password is made on the first run
# and kept in DIR/password, which belongs to the user id in PASSWORD_OWNER if that is set.
set -eu

if [ $# -lt 1 ]; then
    echo "usage: $0 DIR [PORT [ADDRESS]]" >&2
    exit 2
fi
PATH=$PATH:/usr/sbin:/usr/local/sbin:/opt/homebrew/sbin
shipped=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1"
cd "$1"

umask 077
[ -s password ] || od -An -N24 -tx1 /dev/urandom | tr -d ' \n' >password
[ -z "${PASSWORD_OWNER:-}" ] || chown "$PASSWORD_OWNER" password

# Hashed in place, so that the password is never on a command line.
rm -f mosquitto.passwd mosquitto.acl
{ printf 'rule515:'; cat password; echo; } >mosquitto.passwd
mosquitto_passwd -U mosquitto.passwd
cat "$shipped/mosquitto.acl" >mosquitto.acl
sed "s/^listener .*/listener ${2:-1883} ${3:-127.0.0.1}/" "$shipped/mosquitto.conf" >mosquitto.conf

# Started as root, Mosquitto becomes its own user before it reads these.
if [ "$(id -u)" = 0 ]; then
    chown mosquitto: mosquitto.passwd mosquitto.acl
    chmod a+x .
fi
exec mosquitto -c mosquitto.conf
