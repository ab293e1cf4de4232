"""Writes this folder's samples with NumPy, SciPy, h5py, NiBabel and openpyxl.

Every map is b = 1000 + x + 10 y + 100 z in uT, with x, y and z in mm, on a grid of 2 x 3 x 4 points
unless its name says cube.
"""

import datetime
from pathlib import Path

import h5py
import nibabel
import numpy as np
import openpyxl
from scipy.io import savemat


def field(x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
    return 1000 + x + 10 * y + 100 * z


x, y, z = np.array([-1.0, 1]), np.array([-3.0, 0, 3]), np.array([-6.0, -2, 2, 6])
X, Y, Z = np.meshgrid(x, y, z, indexing="ij")
B = field(X, Y, Z)
rows = np.stack([X, Y, Z, B], -1).reshape(-1, 4)
square = np.array([[50.0, 50, 0], [-50, 50, 0], [-50, -50, 0], [50, -50, 0], [50, 50, 0]])
pair = [square - [0, 0, 20], [*square, 0, 0, 20]]

np.save("rows.npy", rows)
np.save("sideways-fortran.npy", np.asfortranarray(rows.T.astype(">f4")))
records = np.zeros(24, np.dtype([("b", "<i2"), ("tag", "U2"), ("pos", "<f2", 3)], align=True))
records["b"], records["tag"], records["pos"] = rows[:, 3], "ab", rows[:, :3]
with Path("records.npy").open("wb") as out:
    np.lib.format.write_array(out, records, (3, 0))
np.save("volume.npy", B.astype("u2"))
np.save("pickle.npy", {"b": 1})
np.savez_compressed("axes.npz", x=x, y=y, z=z, Bz=B, gamma=42.6, phasor=1j * x)
np.savez("vectors.npz", points=rows[:, :3], B=np.outer(rows[:, 3], [0, 0, 1]))
np.savez("unnamed.npz", rows[:, :3], np.outer(rows[:, 3], [0, 0, 1]))
np.savez_compressed("masked.npz", X=X, Y=Y, Z=Z, b=np.where(X < 0, np.nan, B), mask=Z > 0)
np.savez_compressed("cube.npz", x=x, y=3 * x, z=2 * x, b=field(*np.meshgrid(x, 3 * x, 2 * x)))
np.save("gaps.npy", np.vstack([pair[0], [np.nan] * 3, pair[1]]))

savemat(
    "meshgrid.mat",
    {"x": x, "y": y, "z": z, "b": B.swapaxes(0, 1), "by": "hand"},
    do_compression=True,
)
savemat("struct.mat", {"scan": {"pos": rows[:, :3].T, "b": rows[:, 3].astype("i2")}})
cells = np.empty(2, object)
cells[:] = [loop.T for loop in pair]
savemat("cells.mat", {"loops": cells})
savemat("version4.mat", {"rows": rows}, format="4")

with h5py.File("version73.mat", "w", userblock_size=512) as out:
    scan = out.create_group("scan")
    scan.attrs["MATLAB_class"] = np.bytes_("struct")
    for name, value in {"x": x[None], "y": y[None], "z": z[None], "b": B}.items():
        scan.create_dataset(name, data=value.T).attrs["MATLAB_class"] = np.bytes_("double")
with Path("version73.mat").open("r+b") as out:
    out.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")


IDENTITY = np.eye(4)


def image(
    name: str,
    data: np.ndarray,
    kind: type = nibabel.Nifti1Image,
    sform: int = 1,
    to_patient: np.ndarray = IDENTITY,
) -> None:
    scanner = to_patient @ [[2.0, 0, 0, -1], [0, 3, 0, -3], [0, 0, 4, -6], [0, 0, 0, 1]]
    saved = kind(data, None, dtype=data.dtype)
    saved.set_qform(scanner, 1)
    saved.set_sform(scanner if sform == 1 else np.eye(4), sform)
    saved.to_filename(name)


image("plain.nii", B.astype("f4"))
image("registered.nii.gz", B.astype("i8"), nibabel.Nifti2Image, sform=4)
image("supine.nii.gz", B, sform=0, to_patient=np.diag([-1.0, 1, -1, 1]))
image("series.nii.gz", np.stack([-B, B, 2 * B], -1))
image(
    "vector.nii.gz",
    np.stack([B, 0 * B, -B], -1)[:, :, :, None],
    to_patient=np.diag([-1.0, 1, -1, 1]),
)
image("mask.nii.gz", ((X > 0) & (Z > 0)).astype("u8"))

book = openpyxl.Workbook()
book.active.append(["Notes", "on", "the map"])
sheet = book.create_sheet("Map")
sheet["B1"] = 'The "first" map'
for k, row in enumerate([["x (mm)", "y (mm)", "z (mm)", "Bz (µT)"], *rows.tolist()]):
    for column, value in enumerate(row):
        sheet.cell(3 + k, 2 + column, value).number_format = '0.0 "mm"'
book.save("book.xlsx")
for name, value in {
    "Date": datetime.date(2020, 5, 1),
    "Formula": "=A2*2",
    "Typed": "1321",
    "Mark": "1,321",
    "Unit": "1321 uT",
}.items():
    other = book.create_sheet(name)
    for row in [["x", "y", "z", "b"], [], [0, 0, 0, 1000], [1, 2, 3, value]]:
        other.append(row)
book["Map"].append(["Total", 0, 0, 0, 24000])
book.save("sheets.xlsx")
