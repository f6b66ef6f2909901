# Whole-process timing for the benchmarks, which source this file.

# Prints the milliseconds that a command takes, and fails if it does.
milliseconds() {
    local TIMEFORMAT=%3R seconds
    seconds=$({ time "$@" >/dev/null 2>&3; } 3>&2 2>&1) || return
    echo $((10#${seconds//[.,]/}))
}

median() {
    printf '%s\n' "$@" | sort -n | sed -n "$((($# + 1) / 2))p"
}

ratio() {
    LC_ALL=C awk -v a="$1" -v b="$2" 'BEGIN { printf "%.2f\n", a / b }'
}
