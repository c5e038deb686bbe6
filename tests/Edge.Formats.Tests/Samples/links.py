"""Writes links.nc: HDF5 as netCDF does not write it, with links, and with object headers that have no checksums."""
import h5py

with h5py.File("links.nc", "w", libver="earliest") as file:
    file["plain"] = [1.0, 2.0]
    file["plain"].attrs["units"] = 1.5
    file.create_dataset("zipped", data=[3.0, 4.0], compression="gzip")
    file.create_dataset("crumbs", (2_000_000,), "f8", chunks=(1,))
    file.create_dataset("outside", (8,), "u1", external=[("other.nc", 0, 8)])
    file.attrs["note"] = "variable length"
    file["strings"] = file["plain"].attrs["strings"] = ["text"] * 17
    file["loop"] = h5py.SoftLink("loop")
    file["detour"] = h5py.SoftLink("/compact/loop")

    # A group keeps up to eight links in its header, and more in a heap.
    for name, more in ("compact", 0), ("dense", 9):
        group = file.create_group(name, track_order=True)
        group["loop"] = h5py.SoftLink("loop")
        group["external"] = h5py.ExternalLink("other.nc", "/filled")
        for link in ["plain"] + [f"plain{i}" for i in range(more)]:
            group[link] = file["plain"]

# The newest layout indexes chunks by a fixed or an extensible array.
with h5py.File("links.nc", "r+", libver="latest") as file:
    for name, most in ("fixed", 2), ("extensible", None):
        file.create_dataset(name, data=[1.0, 2.0], chunks=(1,), maxshape=(most,), compression="gzip")
