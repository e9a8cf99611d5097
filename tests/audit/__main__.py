"""A long audit: `python -m tests.audit --commands 10000000`. A finding prints as a scenario."""

import argparse
import gc
import sys
import time
from collections import Counter
from functools import partial
from multiprocessing import Pool

from .driver import EPISODE, episode
from .mechanisms import mechanisms
from .shrink import as_scenario

BATCH = 40  # episodes that a process takes at a time
PROGRESS_S = 30


def audit(seeds, plain):
    """Commands played, CPU seconds, the codes seen, and each finding as (kind, seed)."""
    gc.set_threshold(50_000)
    started, commands, codes, findings = time.process_time(), 0, Counter(), []
    for seed in seeds:
        run, finding = episode(seed, plain=plain)
        commands += len(run.steps)
        codes.update(run.codes())
        if finding:
            findings.append((finding.check, seed))
    return commands, time.process_time() - started, codes, findings


def read_options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--commands", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=0, help=f"of the first {EPISODE} commands")
    parser.add_argument("--processes", type=int, help="the default is one for each core")
    parser.add_argument("--plain", action="store_true", help="leave the opt-in settings off")
    return parser.parse_args()


def main():
    options = read_options()
    seeds = range(options.seed, options.seed + -(-options.commands // EPISODE))
    batches = (seeds[start : start + BATCH] for start in range(0, len(seeds), BATCH))
    commands, cpu_s, codes, failures = 0, 0, Counter(), {}
    told = time.monotonic()
    with Pool(options.processes) as pool:
        for played, took_s, seen, findings in pool.imap(
            partial(audit, plain=options.plain), batches
        ):
            commands, cpu_s = commands + played, cpu_s + took_s
            codes.update(seen)
            for check, seed in findings:
                if check not in failures:
                    print(f"# seed {seed}\n{as_scenario(*episode(seed, plain=options.plain))}")
                else:
                    print(f"# seed {seed}: {check} again")
                failures.setdefault(check, []).append(seed)
            if time.monotonic() > told + PROGRESS_S:
                told = time.monotonic()
                print(f"{commands:,} commands, {len(failures)} kinds of finding", file=sys.stderr)
            sys.stdout.flush()
    fired = {name: codes[code] for name, code in mechanisms(options.plain).items()}
    for name, times in fired.items():
        print(f"{times:>10,}  {name}")
    for check, found_in in failures.items():
        print(f"{len(found_in):>10,}  episodes with a finding of {check}: seeds {found_in[:10]}")
    silent = [name for name, times in fired.items() if not times]
    print(f"seeds {seeds[0]} to {seeds[-1]}, {commands / cpu_s:,.0f} commands a CPU-second")
    print(f"{commands:,} commands, {len(failures)} kinds of finding, never fired: {silent}")
    return bool(failures or silent)


if __name__ == "__main__":
    sys.exit(main())
