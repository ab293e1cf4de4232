function test_coilsmith_design()
% Run by .ci/octave, from the top of the checkout.
root = pwd();
folder = fullfile(tempdir(), 'Jo''s coils $HOME');
mkdir(folder);
file = fullfile(folder, 'a coil.toml');
handle = fopen(file, 'w');
fwrite(handle, fileread(fullfile(root, 'docs', 'examples', 'first-coil.toml')));
fclose(handle);
coarse = {'surface.1.element-size', '60 mm', 'target.1.tolerance', '10 %'};

% The structure holds what the command's own files do.
out = fullfile(folder, 'kept');
name = 'It''s 5 µT; "so"';
coil = coilsmith_design(file, coarse{:}, 'winding.contours', 10, 'winding.join', true, ...
    'name', name, 'export.formats', {'vtk'}, 'out', out);
result = jsondecode(fileread(fullfile(out, 'result.json')));
assert(coil.status, 'met');
assert(coil.name, name);
assert(coil.figures.wires.inductance_H, result.wires.inductance_H, -1e-14);
assert(islogical(coil.figures.checks{1}.met));
assert(isfile(fullfile(out, 'surface.vtk')));
rows = dlmread(fullfile(out, 'wires.csv'), ',', 1, 0);
assert(vertcat(coil.wires{:}), rows(:, 2:4), 1e-12);
assert(numel(coil.winding), 1);
assert([min(coil.faces(:)), max(coil.faces(:))], [1, numel(coil.psi)]);

% A miss is a warning, and leaves no folder behind.
before = numel(dir(tempdir()));
evalc('missed = coilsmith_design(file, coarse{:}, ''winding.wire-diameter'', ''60 mm'');');
[text, id] = lastwarn();
assert(id, 'coilsmith:missed');
assert(strncmp(text, 'missed: ', 8));
assert(missed.status, 'missed');
assert(numel(dir(tempdir())), before);

% Bad input is an error in Coilsmith's words.
failure = [];
try
    coilsmith_design(file, 'winding.contuors', 10);
catch failure
end
assert(failure.identifier, 'coilsmith:input');
assert(~isempty(strfind(failure.message, '"contours"')));

blocks = regexp(fileread(fullfile(root, 'docs', 'scripting.md')), '```matlab\n(.*?)```', 'tokens');
assert(numel(blocks), 1);
eval(blocks{1}{1});
assert(coil.status, 'met');
disp('octave: 4 passed, 0 failed');
end
