# The solver for the page: solver.wasm, and solver.js, which loads it in a worker.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
frobenius_executable(solver ${sources})
target_link_libraries(solver PRIVATE frobenius::solver ${frobenius_fmt} nlohmann_json::nlohmann_json)
target_link_options(solver PRIVATE
  -lembind --no-entry -sENVIRONMENT=worker -sMODULARIZE -sFILESYSTEM=0 -sSTACK_SIZE=8MB
  # The page's security policy forbids code that is made from strings.
  -sDYNAMIC_EXECUTION=0
  # The worker makes the memory, with a maximum that follows the budget.
  -sIMPORTED_MEMORY -sINITIAL_MEMORY=32MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB
  -sINCOMING_MODULE_JS_API=instantiateWasm,wasmMemory)
