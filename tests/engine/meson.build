core_tests += {'engine': ['compare', 'compute', 'engine', 'profile']}

if get_option('b_sanitize').contains('thread')
  wrapped = [
    'g_atomic_rc_box_release_full',
    'g_cond_wait',
    'g_cond_wait_until',
    'g_mutex_lock',
    'g_mutex_unlock',
    'g_once_init_enter',
    'g_once_init_leave',
  ]
  support_dep = declare_dependency(
    dependencies: support_dep,
    link_with: static_library('glib-sync', 'glib-sync.c', dependencies: glib_dep),
    link_args: '-Wl,--wrap=' + ',--wrap='.join(wrapped),
  )

  # The locks that GLib takes for its own data stay invisible.
  test_env.set('TSAN_OPTIONS', 'halt_on_error=1:ignore_noninstrumented_modules=1')
endif
