function coil = coilsmith_design(file, varargin)
%COILSMITH_DESIGN Design a coil with Coilsmith, and return its run as a structure.
%   COIL = COILSMITH_DESIGN(FILE) solves a design file. COIL has the variables of coil.mat, in SI
%   units: status, figures (as in result.json), wires (a cell of n-by-3 loops), and more.
%
%   COIL = COILSMITH_DESIGN(FILE, KEY, VALUE, ...) replaces values of the design, by dotted key.
%   A value is text, a number, a logical, or a vector or cell array of those.
%   The key 'out' names a folder in which to keep all of the run's files.
%
%   Bad input is the error coilsmith:input. A missed design is returned, with the warning
%   coilsmith:missed. Coilsmith is taken from COILSMITH_HOME, or else from beside this folder.
%
%   Example:
%     coil = coilsmith_design('coil.toml', 'winding.contours', 24, 'target.1.tolerance', '3 %');
%     coil.figures.wires.inductance_H

if mod(numel(varargin), 2) ~= 0
    error('coilsmith:input', 'Keys and values must come in pairs.');
end
scratch = tempname();
mkdir(scratch);
cleanup = onCleanup(@() remove(scratch));
out = fullfile(scratch, 'run');
words = {'design', '--export', 'mat'};
for k = 1:2:numel(varargin)
    [key, value] = varargin{k:k + 1};
    if strcmp(key, 'out')
        out = char(value);
    elseif is_text(value)
        words{end + 1} = ['--set=' char(key) '=' char(value)]; %#ok<AGROW>
    else
        words{end + 1} = ['--set=' char(key) '=' literal(value)]; %#ok<AGROW>
    end
end
words = [words, {['--out=' out], '--', char(file)}];

[code, printed] = launch(words);
printed = strtrim(regexprep(printed, 'WARNING: Using incubator modules[^\n]*\n', ''));
if code == 2
    error('coilsmith:input', '%s', regexprep(printed, '^error: ', ''));
elseif code ~= 0 && code ~= 3
    error('coilsmith:fault', '%s', printed);
end
coil = load(fullfile(out, 'coil.mat'));
if code == 3
    misses = regexp(printed, '^(missed|tried, and met): [^\r\n]*', 'match', 'lineanchors');
    warning('coilsmith:missed', '%s', strjoin(misses, newline));
end
end

function [code, printed] = launch(words)
if ispc()
    % The command reads its arguments from this variable, which keeps % and & from the shell.
    escaped = regexprep(regexprep(words, '(\\*)"', '$1$1\\"'), '(\\+)$', '$1$1');
    setenv('COILSMITH_ARGUMENTS', ['"' strjoin(escaped, '" "') '"']);
    cleanup = onCleanup(@() setenv('COILSMITH_ARGUMENTS', ''));
    [code, printed] = system(['call "' launcher('coilsmith.cmd') '" 2>&1']);
else
    escaped = strrep([{launcher('coilsmith')}, words], '''', '''\''''');
    [code, printed] = system(['bash ''' strjoin(escaped, ''' ''') ''' 2>&1']);
end
end

function path = launcher(name)
home = getenv('COILSMITH_HOME');
if isempty(home)
    home = fileparts(fileparts(mfilename('fullpath')));
end
path = fullfile(home, 'bin', name);
if ~isfile(path)
    path = fullfile(home, name);
end
if ~isfile(path)
    error('coilsmith:fault', 'Coilsmith is not in %s; set COILSMITH_HOME to its folder.', home);
end
end

function yes = is_text(value)
yes = ischar(value) || (isstring(value) && isscalar(value));
end

function text = literal(value)
if is_text(value)
    text = ['"' strrep(strrep(char(value), '\', '\\'), '"', '\"') '"'];
elseif iscell(value)
    text = ['[' strjoin(cellfun(@literal, value(:)', 'UniformOutput', false), ', ') ']'];
elseif ~isscalar(value)
    text = literal(num2cell(value));
elseif islogical(value)
    text = mat2str(value);
elseif isnumeric(value) && isreal(value)
    text = sprintf('%.17g', value);
else
    error('coilsmith:input', 'A design cannot hold a value of class %s.', class(value));
end
end

function remove(folder)
if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
end
[~] = rmdir(folder, 's');
end
