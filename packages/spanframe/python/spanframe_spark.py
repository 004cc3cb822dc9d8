"""Runs a Spanframe job inside Spark tasks.

    frame.mapInArrow(map_in_arrow("job.mjs"), schema)
    frame.groupBy("key").applyInArrow(apply_in_arrow("job.mjs"), schema)

The job is a JavaScript module whose default export takes a DataFrame and returns one.
"""

import itertools
import os
import subprocess
import tempfile
import threading

import pyarrow as pa

DEFAULT_COMMAND = ("spanframe",)


class SpanframeJobError(RuntimeError):
    """The JavaScript job failed. The message is what it wrote to standard error."""


def map_in_arrow(job, command=DEFAULT_COMMAND):
    """A function for `mapInArrow`. One Node process serves a partition, and batches stream through it."""

    def run(batches):
        return _stream(job, command, batches)

    return run


def apply_in_arrow(job, command=DEFAULT_COMMAND):
    """A function for `applyInArrow`. The job sees each group whole, in a Node process of its own."""

    def run(table):
        return pa.Table.from_batches(list(_stream(job, command, table.combine_chunks().to_batches())))

    return run


def _stream(job, command, batches):
    batches = iter(batches)
    first = next(batches, None)
    if first is None:
        return
    input_errors = []
    # A file, unlike a pipe, never fills up and blocks a job that logs a lot.
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen([*command, "map", _locate(job)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log)
        # Writing from another thread keeps both pipes moving, so neither side waits on the other.
        feeder = threading.Thread(target=_feed, args=(process.stdin, first, batches, input_errors), daemon=True)
        feeder.start()
        output_error = None
        try:
            yield from pa.ipc.open_stream(process.stdout)
        except (pa.ArrowInvalid, OSError) as error:
            output_error = error
        finally:
            # This also ends the job when Spark stops reading early.
            process.stdout.close()
            process.wait()
            feeder.join()
        if input_errors:
            raise input_errors[0]
        if process.returncode != 0 or output_error:
            log.seek(0)
            reason = log.read().decode(errors="replace").strip()
            raise SpanframeJobError(reason or f"{job} ended with status {process.returncode}") from output_error


def _feed(pipe, first, rest, errors):
    try:
        with pipe, pa.ipc.new_stream(pipe, first.schema) as writer:
            for batch in itertools.chain([first], rest):
                writer.write_batch(batch)
    except BrokenPipeError:
        pass  # The job has ended, and its status says why.
    except BaseException as error:
        errors.append(error)


def _locate(job):
    """The job's path on this executor: as given, or else where `--files` put it."""
    if os.path.exists(job):
        return job
    from pyspark import SparkFiles

    return SparkFiles.get(os.path.basename(job))
