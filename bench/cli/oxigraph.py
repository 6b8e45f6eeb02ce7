"""Prints a JSON-LD file as N-Quads through Oxigraph's streaming parser, and its peak memory to descriptor 3."""
import os, resource, sys
from pyoxigraph import RdfFormat, parse, serialize

serialize(parse(path=sys.argv[1], format=RdfFormat.STREAMING_JSON_LD, lenient=True), sys.stdout.buffer, RdfFormat.N_QUADS)
os.write(3, str(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss).encode())
