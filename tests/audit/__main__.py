"""A long audit: `python -m tests.audit --commands 5000000`. A finding prints as a scenario."""

import argparse
import sys
from collections import Counter
from multiprocessing import Pool

from .driver import episode
from .mechanisms import MECHANISMS, codes_in
from .shrink import as_scenario

EPISODE = 250


def audit(seed):
    run, finding = episode(seed, EPISODE)
    return seed, len(run.steps), codes_in(run), finding and finding.check


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--commands", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=0, help="of the first episode")
    parser.add_argument("--processes", type=int)
    options = parser.parse_args()
    commands, codes, failures = 0, Counter(), {}
    with Pool(options.processes) as pool:
        seeds = range(options.seed, options.seed + -(-options.commands // EPISODE))
        for seed, played, seen, check in pool.imap(audit, seeds, chunksize=8):
            commands += played
            codes += seen
            if check:
                failures.setdefault(check, []).append(seed)
    for seeds in failures.values():
        print(f"# {len(seeds)} episodes have this kind of finding; this is seed {seeds[0]}")
        print(as_scenario(*episode(seeds[0], EPISODE)))
    if not failures:
        for mechanism, code in MECHANISMS.items():
            print(f"{codes[code]:>10,}  {mechanism}")
    silent = [name for name, code in MECHANISMS.items() if not codes[code]]
    print(f"{commands:,} commands, {len(failures)} kinds of finding, never fired: {silent}")
    return bool(failures or silent)


sys.exit(main())
