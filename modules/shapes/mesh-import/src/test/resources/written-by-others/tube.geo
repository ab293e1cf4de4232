// The wall of a tube with a radius of 1 and a length of 2. See README.md for the files made from it.
SetFactory("OpenCASCADE");
Circle(1) = {0, 0, -1, 1};
Extrude {0, 0, 2} { Curve{1}; }
Mesh.MeshSizeMin = 0.8;
Mesh.MeshSizeMax = 0.8;
