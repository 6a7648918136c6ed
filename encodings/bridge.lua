-- Forwards clingo's propagator callbacks to TypeScript (lib/asp/bridge.ts), which does all the thinking.
-- A request goes to standard error as: a zero byte, the length of the rest, a kind, and integers or text.
-- The reply comes from standard input as a length and that many bytes.
local clingo = require("clingo")
local pack, unpack, rep = string.pack, string.unpack, string.rep
local requests, replies = io.stderr, io.stdin

local PROGRAM, SIGNATURES, ATOMS, THEORY, INIT, PROPAGATE, CHECK, DECIDE, FAILURE = 1, 2, 3, 4, 5, 6, 7, 8, 9

local function reply()
  local length = unpack("<i4", replies:read(4))
  return length > 0 and replies:read(length) or ""
end

local function ask(kind, body)
  requests:write(pack("<Bi4i4", 0, #body + 4, kind) .. body)
  return reply()
end

-- In slices, because Lua's stack is small.
local function integers(list)
  local count = #list
  if count <= 200 then return pack(rep("i4", count), table.unpack(list)) end
  local slices = {}
  for first = 1, count, 200 do
    local last = math.min(first + 199, count)
    slices[#slices + 1] = pack(rep("i4", last - first + 1), table.unpack(list, first, last))
  end
  return table.concat(slices)
end

-- An error that reaches clingo would break the WebAssembly instance.
local function guarded(callback)
  return function(...)
    local ok, result = pcall(callback, ...)
    if ok then return result end
    ask(FAILURE, tostring(result))
    return 0
  end
end

-- The reply holds the count and the first of the new literals, then clauses as: lock, size, literals.
local function apply(control, answer)
  if answer == "" then return end
  local count, first, at = unpack("<i4i4", answer)
  for literal = first, first + count - 1 do
    assert(control:add_literal() == literal, "literals are not numbered as expected")
    control:add_watch(literal)
    control:add_watch(-literal)
  end
  while at <= #answer do
    local lock, size
    lock, size, at = unpack("<i4i4", answer, at)
    local literals = {}
    for i = 1, size do literals[i], at = unpack("<i4", answer, at) end
    if not control:add_clause({ literals, lock = lock == 1 }) then return end
  end
end

local propagator = {}

propagator.init = guarded(function(_, init)
  init.check_mode = clingo.PropagatorCheckMode.Total
  for name, arity in ask(SIGNATURES, ""):gmatch("([%w_]+)/(%d+)") do
    local rows = {}
    for atom in init.symbolic_atoms:by_signature(name, tonumber(arity)) do
      rows[#rows + 1] = init:solver_literal(atom.literal)
      for _, argument in ipairs(atom.symbol.arguments) do rows[#rows + 1] = argument.number end
    end
    ask(ATOMS, integers(rows))
  end
  local lines = {}
  for atom in init.theory_atoms do
    lines[#lines + 1] = init:solver_literal(atom.literal) .. " " .. tostring(atom)
    if #lines == 1000 then
      ask(THEORY, table.concat(lines, "\n"))
      lines = {}
    end
  end
  if #lines > 0 then ask(THEORY, table.concat(lines, "\n")) end
  local watched = ask(INIT, "")
  for at = 1, #watched, 4 do
    local literal = unpack("<i4", watched, at)
    init:add_watch(literal)
    init:add_watch(-literal)
  end
  -- A literal that is true from the start makes clingo call `propagate` before its first decision.
  local start = init:add_literal()
  init:add_watch(start)
  init:add_clause({ start })
end)

propagator.propagate = guarded(function(_, control, changes)
  local assignment = control.assignment
  local level = assignment.decision_level
  local size = level == 0 and #assignment or 0
  apply(control, ask(PROPAGATE, pack("<i4i4", level, size) .. integers(changes)))
end)

propagator.check = guarded(function(_, control)
  local assignment = control.assignment
  -- clingo calls once more after a clause from here has made it jump back.
  if not assignment.is_total then return end
  apply(control, ask(CHECK, pack("<i4i4", assignment.decision_level, #assignment)))
end)

propagator.decide = guarded(function(_, _, assignment, fallback)
  requests:write(pack("<Bi4i4i4i4", 0, 12, DECIDE, assignment.decision_level, fallback))
  local _, literal = unpack("<i4i4", replies:read(8))
  return literal
end)

main = guarded(function(control)
  -- There is one solve call, so nothing needs to be retractable, and learnt facts reach level 0.
  control.enable_enumeration_assumption = false
  control:add("base", {}, ask(PROGRAM, ""))
  control:ground({ { "base", {} } })
  control:register_propagator(propagator)
  control:solve()
end)
